import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { alertsOn, expect, test as base } from '../e2e/support/test';
import { freePort, untilServed } from '../scripts/ports';
import { startNode } from '../scripts/processes';
import { addTrial, type Folder, newApp, pack, publishToGit } from './fresh-app';

const CLI_21 = '21.2.32';
/** The first minor version in the peer range, and the latest. */
const CLIS_22 = ['22.0.9', '22.3.0'];
/** Angular 22 needs a newer Node.js than this project does. */
const NODE_FOR_22 = '24';

const test = base.extend<{ home: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find dependencies.
  home: async ({}, use) => {
    const home = mkdtempSync(join(tmpdir(), 'ngrx-alerts-'));
    await use(home);
    if (test.info().status === test.info().expectedStatus) rmSync(home, { recursive: true });
    else console.log(`The app is kept in ${home}`);
  },
});

async function install(app: Folder, source: string) {
  await app.run('npx', 'ng', 'add', source, '--skip-confirmation');
  const versions = ['@angular/core', '@ngrx/store', '@ngrx/effects'].map((name) =>
    app.versionOf(name),
  );
  console.log(`Angular ${versions[0]}, NgRx ${versions[1]}`);
  expect(new Set(versions.map((version) => version.split('.')[0])).size).toBe(1);

  const files = readdirSync(join(app.path, 'node_modules/ngrx-alerts'), {
    recursive: true,
    encoding: 'utf8',
  });
  const expected =
    /^(LICENSE|README\.md|package\.json|dist\/lib\/(fesm2022\/[\w-]+\.mjs(\.map)?|types\/[\w-]+\.d\.ts)|(dist\/)?schematics\/[\w/-]+\.(c?js|json))$/;
  expect(files.filter((file) => file.includes('.') && !expected.test(file))).toEqual([]);
  expect(await app.run('npx', 'ng', 'add', 'ngrx-alerts', '--skip-confirmation')).not.toMatch(
    /UPDATE|CREATE/,
  );
}

/** Builds for production, and runs the app's specs: ours, and the one that `ng new` wrote. */
async function buildAndTest(app: Folder) {
  await addTrial(app);
  await app.run('npx', 'ng', 'build');
  await app.run('npx', 'ng', 'test', '--no-watch');
}

async function openBuild(page: Page, app: Folder) {
  const origin = 'http://127.0.0.1:4200';
  await page.route(`${origin}/**`, (route) => {
    const file = new URL(route.request().url()).pathname.slice(1) || 'index.html';
    return route.fulfill({ path: join(app.path, 'dist/shop/browser', file) });
  });
  await page.goto(origin);
}

async function useAlerts(page: Page) {
  await expect(page.locator('app-alerts app-alert b')).toHaveText('deleted');
  await expect(alertsOn(page)).toHaveText([/^Row deleted\s*Undo\s*$/]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.locator('output')).toHaveText('Restored');
  await expect(alertsOn(page)).toHaveCount(0);

  await page.route('**/api/report', (route) =>
    route.fulfill({ status: 409, json: { message: 'The report is locked' } }),
  );
  await page.getByRole('button', { name: 'Request' }).click();
  await page.getByRole('button', { name: 'Toast' }).click();
  await expect(alertsOn(page)).toHaveText(['The report is locked', 'From toastr']);
}

test('Angular 21 with no NgRx yet, from the tarball', async ({ page, home }) => {
  const app = await newApp(home, CLI_21);
  await install(app, await pack(app));
  await buildAndTest(app);
  await openBuild(page, app);
  await useAlerts(page);
});

test('Angular 21 with NgModules and zone.js, from a git URL', async ({ page, home }) => {
  const app = await newApp(home, CLI_21, ['--no-standalone', '--no-zoneless']);
  await app.run('npm', 'install', await publishToGit(home));
  await install(app, 'ngrx-alerts');
  await buildAndTest(app);
  await openBuild(page, app);
  expect(await page.evaluate(() => 'Zone' in window)).toBe(true);
  await useAlerts(page);
});

for (const cli of CLIS_22) {
  test(`Angular ${cli.replace(/\.\d+$/, '')} with server rendering`, async ({ page, home }) => {
    const app = await newApp(home, cli, ['--ssr'], NODE_FOR_22);
    await install(app, await pack(app));
    app.replace('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
    app.replace('angular.json', '"allowedHosts": []', '"allowedHosts": ["127.0.0.1"]');
    app.replace('src/server.ts', 'app.listen(port,', "app.listen(Number(port), '127.0.0.1',");
    await buildAndTest(app);

    const PORT = String(await freePort());
    const origin = `http://127.0.0.1:${PORT}`;
    const server = startNode(['dist/shop/server/server.mjs'], {
      cwd: app.path,
      env: { PORT },
      node: await app.run('node', '--print', 'process.execPath'),
    });
    await untilServed(origin, server);
    expect(await (await page.goto(origin))!.text()).toMatch(/<app-alert .*>Row deleted</s);
    await useAlerts(page);
    server.kill();
  });
}
