import type { Engine } from '../e2e/engines/engine';
import { startFirefox } from '../e2e/engines/firefox';
import { clickToastOver, MODALS } from '../e2e/engines/real-clicks';
import { startWebKit } from '../e2e/engines/webkit';
import { startExampleServer } from '../e2e/support/example-server';
import { BUILD_SERVER, exitOnSignals, NG, NO_TYPE_CHECK, runNode } from './processes';

const ENGINES: Record<string, () => Promise<Engine>> = {
  firefox: startFirefox,
  webkit: startWebKit,
};

exitOnSignals();
// `npm test` checks the types of the fixture and the specs.
const env = { ...NO_TYPE_CHECK, NG_CLI_ANALYTICS: 'false' };
const failures: string[] = [];

async function check(name: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
    console.log(`ok: ${name}`);
  } catch (error) {
    failures.push(name);
    console.error(`FAILED: ${name}\n`, error);
  }
}

/** Karma's `Driven` launcher prints an address, and waits for a browser to come. */
async function runSpecs(engine: Engine, extraArgs: string[]): Promise<void> {
  let output = '';
  let visit: Promise<unknown> | undefined;
  const succeeded = await runNode([NG, 'test', 'lib', '--browsers=Driven', ...extraArgs], {
    env,
    onOutput: (text) => {
      process.stdout.write(text);
      output += text;
      const url = /^open: (\S+)\n/m.exec(output)?.[1];
      if (url) visit ??= engine.visit(url).catch(console.error);
    },
  });
  await visit;
  if (!succeeded || !/^specs: [1-9]\d* passed, 0 failed/m.test(output)) {
    throw new Error('The specs did not pass.');
  }
}

// `npm run test:browsers -- webkit --include=…` runs one engine, and passes the rest to `ng test`.
const [only, ...extraArgs] = process.argv.slice(2);
if (only && !Object.hasOwn(ENGINES, only)) {
  throw new Error(`There is no engine "${only}". They are: ${Object.keys(ENGINES).join(', ')}.`);
}
for (const step of [BUILD_SERVER, [NG, 'build', 'fixture']]) {
  if (!(await runNode(step, { env }))) process.exit(1);
}

const server = await startExampleServer('fixture');
for (const [name, start] of Object.entries(ENGINES)) {
  if (only && name !== only) continue;
  console.log(`\n== ${name}`);
  const engine = await start();
  for (const modal of MODALS) {
    await check(`${name}, a click over a modal (${modal})`, () =>
      clickToastOver(modal, engine, server.url),
    );
  }
  await check(`${name}, the specs`, () => runSpecs(engine, extraArgs));
  await engine.stop();
}
await server.stop();

console.log(failures.length ? `\nFailed:\n${failures.join('\n')}` : '\nAll passed.');
process.exitCode = failures.length ? 1 : 0;
