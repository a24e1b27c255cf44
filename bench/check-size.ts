import { build, buildLibrary, readBundle } from './build';
import { OURS, OURS_IN_FULL } from './contenders';
import { measureSetUps } from './sizes';

const LAZY = /dompurify|txml|ngrx-alerts-(runtime|sanitize)/;
/** Packages and entry points that `provideAlerts()` alone must not bring. */
const NOT_IN_THE_CORE =
  /@angular\/router|@angular\/common\/.*(http|module-chunk)|ngrx-alerts-(dialog|errors|forms|progress|inbox|undo|toastr|testing)/;

await buildLibrary();
const sizes = await measureSetUps();
await build(OURS, 'bare');

const core = readBundle(OURS, 'bare');
const problems = [
  ...sizes
    .filter(({ bytes, most }) => bytes > most)
    .map(({ name, bytes, most }) => `${name} is ${bytes - most} bytes over its budget.`),
  ...core.sources
    .filter((source) => NOT_IN_THE_CORE.test(source))
    .map((source) => `The core brings ${source}.`),
  ...(core.startCode.includes('[ngrx-alerts]') ? ['The core holds a warning of dev mode.'] : []),
  ...readBundle(OURS_IN_FULL, 'list')
    .startSources.filter((source) => LAZY.test(source))
    .map((source) => `${source} loads at start.`),
];
for (const { name, bytes, most } of sizes) console.log(`${name}: ${bytes} of ${most} bytes`);
problems.forEach((problem) => console.error(problem));
process.exitCode = problems.length ? 1 : 0;
