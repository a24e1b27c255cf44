import { build, buildLibrary, readBundle, type Root } from './build';
import { type Contender, NG_ADD, NGRX, OURS, ROUTED_NGRX } from './contenders';
import { addedBytes, readerBytes } from './sizes';

/** Packages and entry points that the core must not load at start. */
const NOT_IN_THE_CORE =
  /dompurify|@angular\/router|@angular\/common\/.*(http|module-chunk)|@ngrx\/effects|ngrx-alerts-(dialog|forms|progress|inbox|undo|toastr|testing)|ngrx-alerts\/(errors|http|routing|toasts\/collapsed)\//;
const READER = /ngrx-alerts\/errors\/body\//;
const LAZY_ROUTE: Contender = {
  app: 'ours-lazy-route',
  name: 'An app whose lazy part has errorAlert',
};

await buildLibrary();
const apps: [Contender, Root][] = [
  [NGRX, 'bare'],
  [OURS, 'bare'],
  [NGRX, 'list'],
  [OURS, 'list'],
  [ROUTED_NGRX, 'list'],
  [NG_ADD, 'list'],
  [LAZY_ROUTE, 'list'],
];
for (const [contender, root] of apps) await build(contender, root);

const ngAdd = addedBytes(NG_ADD, ROUTED_NGRX, 'list');
/**
 * Gzipped bytes, and their budget. The last two budgets only keep today's size from growing: the
 * targets are 38,000 and 54,000.
 */
const sizes: [string, number, number][] = [
  ['provideAlerts(), in the bare app', addedBytes(OURS, NGRX, 'bare'), 24_500],
  ['provideAlerts(), in the list app', addedBytes(OURS, NGRX, 'list'), 20_300],
  ['All that ng add writes, at start', ngAdd, 42_600],
  ['The same with its reader', ngAdd + readerBytes(NG_ADD, 'list'), 58_000],
];

const core = readBundle(OURS, 'bare');
const problems = [
  ...sizes
    .filter(([, bytes, budget]) => bytes > budget)
    .map(([name, bytes, budget]) => `${name} is ${bytes - budget} bytes over its budget.`),
  ...core.startSources
    .filter((source) => NOT_IN_THE_CORE.test(source))
    .map((source) => `The core loads ${source} at start.`),
  ...(core.startCode.includes('[ngrx-alerts]') ? ['The core holds a warning of dev mode.'] : []),
  ...[NG_ADD, LAZY_ROUTE]
    .filter((app) => readBundle(app, 'list').startSources.some((source) => READER.test(source)))
    .map(({ name }) => `${name} loads the reader at start.`),
];
for (const [name, bytes, budget] of sizes) console.log(`${name}: ${bytes} of ${budget} bytes`);
problems.forEach((problem) => console.error(problem));
process.exitCode = problems.length ? 1 : 0;
