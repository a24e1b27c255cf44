import { browserEnvironment } from './browser';
import {
  BUILD_SERVER,
  exitOnSignals,
  NG,
  NO_TYPE_CHECK,
  PLAYWRIGHT_CLI,
  runNode,
} from './processes';

exitOnSignals();
// `npm test` checks the fixture's types.
const env = { ...browserEnvironment(), ...NO_TYPE_CHECK, NG_CLI_ANALYTICS: 'false' };
// `npm run test:screen-reader -- --grep=F6` passes the rest to Playwright.
const listen = [PLAYWRIGHT_CLI, 'test', '--config=e2e/screen-reader', ...process.argv.slice(2)];

for (const step of [BUILD_SERVER, [NG, 'build', 'fixture'], listen]) {
  if (!(await runNode(step, { env }))) process.exit(1);
}
