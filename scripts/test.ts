import { stripVTControlCharacters } from 'node:util';
import { fastBrowserEnvironment } from './browser';
import { exitOnSignals, runNode } from './processes';
import { BACKGROUND, type Step, type Suite, type SuiteName, SUITES } from './suites';

exitOnSignals();
const env = { ...fastBrowserEnvironment(), NG_CLI_ANALYTICS: 'false' };
const totals = { passed: 0, failed: 0, skipped: 0 };
const failedSuites: SuiteName[] = [];
const built = new Map<Step, Promise<boolean>>();
let background = Promise.resolve();

type Print = (text: string) => void;

function run({ args, env: stepEnv }: Step, onOutput: Print): Promise<boolean> {
  return runNode(args, { env: { ...env, ...stepEnv }, onOutput });
}

async function buildOnce(steps: Step[], print: Print): Promise<boolean> {
  for (const step of steps) {
    if (!built.has(step)) built.set(step, run(step, print));
    if (!(await built.get(step))) return false;
  }
  return true;
}

async function runSuite(name: SuiteName, print: Print, extraArgs: string[] = []): Promise<void> {
  const { builds = [], runner, runsAlone, counts }: Suite = SUITES[name];
  const start = Date.now();
  let output = '';
  print(`\n== ${name}\n`);
  const isBuilt = await buildOnce(builds, print);
  if (runsAlone) await background;
  const succeeded =
    isBuilt &&
    (await run({ ...runner, args: [...runner.args, ...extraArgs] }, (text) => {
      output += text;
      print(text);
    }));
  print(`== ${name} took ${Math.round((Date.now() - start) / 1000)} s\n`);

  const count = (pattern: RegExp): number =>
    Number(pattern.exec(stripVTControlCharacters(output))?.[1] ?? 0);
  const passed = count(counts.passed);
  totals.passed += passed;
  totals.skipped += count(counts.skipped);
  // A suite that did not build, or ran nothing, has failed too.
  const failed = count(counts.failed) || (succeeded && passed ? 0 : 1);
  totals.failed += failed;
  if (failed) failedSuites.push(name);
}

async function runInTurn(names: SuiteName[], print: Print): Promise<void> {
  for (const name of names) await runSuite(name, print);
}

const names = Object.keys(SUITES) as SuiteName[];
const printNow: Print = (text) => void process.stdout.write(text);

// `npm test -- e2e toasts` runs one suite, and passes the rest to its runner.
const [only, ...extraArgs] = process.argv.slice(2);
if (only) {
  const name = names.find((each) => each === only);
  if (!name) throw new Error(`There is no suite "${only}". The suites are: ${names.join(', ')}.`);
  await runSuite(name, printNow, extraArgs);
} else {
  console.log(`In the background, with their output last: ${BACKGROUND.join(', ')}`);
  const foreground = names.filter((name) => !BACKGROUND.includes(name));
  let held = '';
  background = runInTurn(BACKGROUND, (text) => (held += text));
  await runInTurn(foreground, printNow);
  await background;
  printNow(held);
}

if (failedSuites.length) console.log(`\nFailed suites: ${failedSuites.join(', ')}`);
if (totals.skipped) console.log(`\nSkipped: ${totals.skipped}`);
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
