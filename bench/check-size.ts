import { build, buildLibrary, readBundle } from './build';
import { NGRX, OURS } from './contenders';

/** The gzipped bytes that `provideAlerts()` may add to an app that has NgRx. */
const BUDGET = 24_800;

/** Packages and entry points that the core must not load at start. */
const FORBIDDEN_SOURCES =
  /dompurify|@angular\/router|@angular\/common\/.*(http|module-chunk)|@ngrx\/effects|ngrx-alerts-(dialog|forms|progress|inbox|undo|toastr|testing)/;

/** HTTP, routing and the pile share a file with the core, so they are known by their strings. */
const FORBIDDEN_STRINGS = [
  '[Alert/HTTP]',
  'x-notification',
  'problem+json',
  'Page not found',
  'data-pile',
  'alerts-pile-count',
  '[ngrx-alerts]',
];

await buildLibrary();
await build(NGRX, 'bare');
await build(OURS, 'bare');
const { startBytes, startCode, startSources } = readBundle(OURS, 'bare');
const added = startBytes - readBundle(NGRX, 'bare').startBytes;

const problems = [
  ...(added > BUDGET ? [`The core is ${added - BUDGET} bytes over its budget.`] : []),
  ...startSources
    .filter((source) => FORBIDDEN_SOURCES.test(source))
    .map((source) => `The core loads ${source} at start.`),
  ...FORBIDDEN_STRINGS.filter((text) => startCode.includes(text)).map(
    (text) => `The core holds "${text}", which belongs to a feature or to dev mode.`,
  ),
];
console.log(`The core adds ${added} gzipped bytes; its budget is ${BUDGET}.`);
problems.forEach((problem) => console.error(problem));
process.exitCode = problems.length ? 1 : 0;
