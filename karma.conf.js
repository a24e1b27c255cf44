import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** The line that `npm test` adds up. */
function TotalsReporter() {
  this.onBrowserComplete = ({ lastResult: { success, failed, skipped } }) =>
    console.log(`\nspecs: ${success} passed, ${failed} failed, ${skipped} skipped`);
}

/** For `npm run test:browsers`, which starts the browser and sends it to this address. */
function DrivenLauncher(baseLauncherDecorator, captureTimeoutLauncherDecorator) {
  baseLauncherDecorator(this);
  captureTimeoutLauncherDecorator(this);
  this.name = 'Driven';
  this.on('start', (url) => console.log(`open: ${url}`));
  this.on('kill', (done) => {
    this._done(this.error);
    done();
  });
}

export default function configure(config) {
  config.set({
    frameworks: ['jasmine'],
    plugins: [
      require('karma-jasmine'),
      require('karma-chrome-launcher'),
      { 'reporter:totals': ['type', TotalsReporter] },
      { 'launcher:Driven': ['type', DrivenLauncher] },
    ],
    reporters: ['dots', 'totals'],
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: 30_000 } },
    // Dev mode names the request of each alert, and the specs fail thousands.
    browserConsoleLogOptions: { level: 'warn', terminal: true },
    hostname: '127.0.0.1',
    listenAddress: '127.0.0.1',
    browserNoActivityTimeout: 180_000,
    browserDisconnectTimeout: 60_000,
    captureTimeout: 180_000,
    pingTimeout: 60_000,
    browsers: ['Headless'],
    customLaunchers: {
      Headless: {
        base: 'ChromeHeadless',
        flags: [
          '--window-size=1280,800',
          '--disable-background-networking',
          '--disable-component-update',
          '--disable-quic',
          '--disable-sync',
          // Chromium does not start as root with its sandbox on.
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ],
      },
    },
  });
}
