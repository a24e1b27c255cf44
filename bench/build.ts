import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { NG, ROOT, runNode } from '../scripts/processes';
import type { Contender } from './contenders';

export interface Bundle {
  folder: string;
  /** Gzipped JS and CSS that the page loads at start. */
  startBytes: number;
  /** Gzipped JS of all other chunks. */
  lazyBytes: number;
  /** The code that the page loads at start. */
  startCode: string;
  /** The files that this code was made from. */
  startSources: string[];
  /** The same for all chunks. */
  sources: string[];
}

/** The app's root component, from `apps/roots`. */
export type Root = 'bare' | 'list';

interface Output {
  imports: { path: string; kind: string }[];
  inputs: Record<string, { bytesInOutput: number }>;
}

const BUILT = join(ROOT, 'dist/bench');

async function run(args: string[]): Promise<void> {
  let output = '';
  const succeeded = await runNode(args, { onOutput: (text) => (output += text) });
  if (!succeeded) throw new Error(`${args.join(' ')} failed:\n${output}`);
}

/** The apps use the library as it is published, not its sources. */
export function buildLibrary(): Promise<void> {
  return run([
    'node_modules/ng-packagr/src/cli/main.js',
    '--project=src/app/ng-package.json',
    '--config=src/app/tsconfig.lib.json',
  ]);
}

/** Builds a contender's app for production. */
export async function build({ app, styles = [] }: Contender, root: Root): Promise<void> {
  const name = `${app}-${root}`;
  // One tsconfig for each app, so that ours builds where the peers are not installed.
  mkdirSync(BUILT, { recursive: true });
  const tsconfig = {
    extends: '../../bench/tsconfig.json',
    compilerOptions: {
      noEmit: false,
      types: [],
      paths: {
        'ngrx-alerts': ['../lib'],
        'ngrx-alerts/*': ['../lib/*'],
        'bench-root': [`../../bench/apps/roots/${root}.ts`],
      },
    },
    include: [`../../bench/apps/${app}.ts`, `../../bench/apps/roots/${root}.ts`],
  };
  writeFileSync(join(BUILT, `${name}.tsconfig.json`), JSON.stringify(tsconfig));
  await run([
    NG,
    'build',
    'bench',
    `--browser=bench/apps/${app}.ts`,
    `--ts-config=dist/bench/${name}.tsconfig.json`,
    `--output-path=dist/bench/${name}`,
    ...styles.map((file) => `--styles=${file}`),
  ]);
}

export function readBundle({ app }: Contender, root: Root): Bundle {
  const folder = join(BUILT, `${app}-${root}`, 'browser');
  const stats = readFileSync(join(BUILT, `${app}-${root}`, 'stats.json'), 'utf8');
  const { outputs } = JSON.parse(stats) as { outputs: Record<string, Output> };

  const scripts = new Set(['main.js']);
  for (const script of scripts) {
    for (const { path, kind } of outputs[script].imports) {
      if (kind === 'import-statement') scripts.add(path);
    }
  }
  const files = readdirSync(folder).filter((file) => /\.(js|css)$/.test(file));
  const atStart = (file: string): boolean => scripts.has(file) || file.endsWith('.css');
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const gzipped = (some: string[]): number =>
    some.reduce((sum, file) => sum + gzipSync(read(file), { level: 9 }).length, 0);
  const sourcesOf = (file: string): string[] =>
    Object.entries(outputs[file].inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
      .map(([source]) => source);

  return {
    folder,
    startBytes: gzipped(files.filter(atStart)),
    lazyBytes: gzipped(files.filter((file) => !atStart(file))),
    startCode: [...scripts].map(read).join('\n'),
    startSources: [...scripts].flatMap(sourcesOf),
    sources: Object.keys(outputs).flatMap(sourcesOf),
  };
}
