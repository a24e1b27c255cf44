import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { readBundle } from './build';
import { OURS } from './contenders';
import { table } from './table';

const CONNECTIONS = [
  { name: '1.6 Mbit/s, 150 ms', latency: 150, bitsPerSecond: 1_600_000 },
  { name: '400 kbit/s, 400 ms', latency: 400, bitsPerSecond: 400_000 },
];

/** Runs in the page: raises an alert as the app starts, and gives the ms until it shows, and shows in full. */
const TIME_FIRST_ALERT = `globalThis.times = new Promise((resolve) =>
  Object.defineProperty(globalThis, 'driver', {
    set(driver) {
      const start = performance.now();
      let first;
      const look = () => {
        const time = performance.now() - start;
        if (document.querySelector('app-alert, app-alerts-fallback [role=alert]')) first ??= time;
        if (document.querySelector('app-alert')) resolve([first, time]);
        else requestAnimationFrame(look);
      };
      driver.error('Request failed');
      requestAnimationFrame(look);
    },
  }),
)`;

/** How long a first alert takes when the runtime has not loaded yet. The app of `OURS` must be built. */
export async function coldAlertTable(browser: Browser, runs: number): Promise<string> {
  const { folder } = readBundle(OURS, 'list');
  const files = new Map(
    readdirSync(folder).map((file) => [`/${file}`, gzipSync(readFileSync(join(folder, file)))]),
  );
  // The browser throttles only what really comes over a connection.
  const server = createServer(({ url = '' }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html';
    if (files.has(url))
      response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' });
    response.end(files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const rows = [['First alert, before the runtime has loaded', 'Shows', 'Shows in full']];
  for (const { name, latency, bitsPerSecond } of CONNECTIONS) {
    const results: number[][] = [];
    while (results.length < runs) {
      const page = await browser.newPage();
      const devtools = await page.context().newCDPSession(page);
      const [downloadThroughput, uploadThroughput] = [bitsPerSecond / 8, bitsPerSecond / 8];
      await devtools.send('Network.enable');
      await devtools.send('Network.emulateNetworkConditions', {
        offline: false,
        latency,
        downloadThroughput,
        uploadThroughput,
      });
      await page.addInitScript(TIME_FIRST_ALERT);
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`);
      results.push(await page.evaluate<number[]>('times'));
      await page.close();
    }
    const median = results.sort((a, b) => a[1] - b[1])[Math.floor(runs / 2)];
    rows.push([name, ...median.map((time) => `${Math.round(time)} ms`)]);
  }
  server.close();
  return table(rows);
}
