import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  BUILD_SERVER,
  NG,
  NO_TYPE_CHECK,
  PLAYWRIGHT_CLI,
  ROOT,
  SERVER_TSC,
  TSC,
} from './processes';

/** A Node.js program. */
export interface Step {
  args: string[];
  env?: NodeJS.ProcessEnv;
}

export interface Suite {
  /** They run in order. One that several suites name runs once. */
  builds?: Step[];
  runner: Step;
  /** The runner keeps every core busy, so it waits for the suites in the background. */
  runsAlone?: boolean;
  /** Where the runner's output gives its totals. */
  counts: Record<'passed' | 'failed' | 'skipped', RegExp>;
}

const KARMA: Suite['counts'] = {
  passed: /^specs: (\d+) passed/m,
  failed: /^specs: .* (\d+) failed/m,
  skipped: /^specs: .* (\d+) skipped/m,
};

const PLAYWRIGHT: Suite['counts'] = {
  passed: /^ +(\d+) passed/m,
  failed: /^ +(\d+) failed/m,
  skipped: /^ +(\d+) skipped/m,
};

const TAP: Suite['counts'] = {
  passed: /^# pass (\d+)/m,
  failed: /^# fail (\d+)/m,
  skipped: /^# skipped (\d+)/m,
};

const VITEST: Suite['counts'] = {
  passed: /^ +Tests .*?(\d+) passed/m,
  failed: /^ +Tests .*?(\d+) failed/m,
  skipped: /^ +Tests .*?(\d+) skipped/m,
};

function serverTests(): string[] {
  return readdirSync(join(ROOT, 'examples/server/test'))
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `examples/server/dist/test/${file.replace(/ts$/, 'js')}`);
}

const SERVER_BUILDS: Step[] = [
  { args: BUILD_SERVER },
  { args: [SERVER_TSC, '-p', 'examples/server/test'] },
];

export const SUITES = {
  specs: { runner: { args: [NG, 'test', 'lib'] }, counts: KARMA },
  'specs-zone': {
    // `specs` checks the types of the same files.
    runner: { args: [NG, 'test', 'lib', '--configuration=zone'], env: NO_TYPE_CHECK },
    counts: KARMA,
  },
  // A page has one registry of action types, and those of the docs must not meet the specs' own.
  recipes: {
    runner: { args: [NG, 'test', 'lib', '--configuration=recipes'], env: NO_TYPE_CHECK },
    counts: KARMA,
  },
  jsdom: { runner: { args: [NG, 'test', 'fixture'] }, counts: VITEST },
  schematics: {
    builds: [{ args: [TSC, '-p', 'schematics'] }],
    runner: {
      args: [
        '--import=tsx',
        '--test',
        '--test-reporter=tap',
        'schematics/test/ng-add.test.ts',
        'schematics/test/from-toastr.test.ts',
      ],
    },
    counts: TAP,
  },
  server: {
    builds: SERVER_BUILDS,
    runner: { args: ['--test', '--test-reporter=tap', ...serverTests()] },
    counts: TAP,
  },
  e2e: {
    builds: [
      ...SERVER_BUILDS,
      // `npm run typecheck` checks the demo's types.
      { args: [NG, 'build', 'demo'], env: NO_TYPE_CHECK },
      { args: [NG, 'build', 'fixture'] },
      { args: [NG, 'build', 'ssr'] },
    ],
    runner: { args: [PLAYWRIGHT_CLI, 'test'] },
    runsAlone: true,
    counts: PLAYWRIGHT,
  },
} satisfies Record<string, Suite>;

export type SuiteName = keyof typeof SUITES;

/** A compiler or Karma keeps only one core busy, so these run beside the other suites. */
export const BACKGROUND: SuiteName[] = ['specs', 'specs-zone', 'recipes'];
