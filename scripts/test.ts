import { stripVTControlCharacters } from 'node:util';
import { browserEnvironment } from './browser';
import { exitOnSignals, runNode } from './processes';
import { type Suite, SUITES } from './suites';

exitOnSignals();
const env = { ...browserEnvironment(), NG_CLI_ANALYTICS: 'false' };
const totals = { passed: 0, failed: 0, skipped: 0 };

async function runSuite({ steps, counts }: Suite, extraArgs: string[]): Promise<void> {
  let output = '';
  let succeeded = true;
  for (const step of steps) {
    output = '';
    succeeded = await runNode(step === steps.at(-1) ? [...step, ...extraArgs] : step, {
      env,
      onOutput: (text) => {
        output += text;
        process.stdout.write(text);
      },
    });
    if (!succeeded) break;
  }
  const count = (pattern: RegExp): number =>
    Number(pattern.exec(stripVTControlCharacters(output))?.[1] ?? 0);
  const passed = count(counts.passed);
  totals.passed += passed;
  totals.skipped += count(counts.skipped);
  // A suite that did not build, or ran nothing, has failed too.
  totals.failed += count(counts.failed) || (succeeded && passed ? 0 : 1);
}

// `npm test -- e2e toasts` runs one suite, and passes the rest to its runner.
const [only, ...extraArgs] = process.argv.slice(2);
if (only && !Object.hasOwn(SUITES, only)) {
  throw new Error(
    `There is no suite "${only}". The suites are: ${Object.keys(SUITES).join(', ')}.`,
  );
}
for (const [name, suite] of Object.entries(SUITES)) {
  if (only && name !== only) continue;
  console.log(`\n== ${name}`);
  await runSuite(suite, extraArgs);
}

if (totals.skipped) console.log(`\nSkipped: ${totals.skipped}`);
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
