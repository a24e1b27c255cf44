import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { builtPaths } from './entry-points';
import { ROOT, runNode } from './processes';
import { report } from './report';

const NGC = 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js';
const WORK = 'dist/samples';
/** The specs run these files, and the docs must show them unchanged. The package tests run the README. */
const RECIPES = 'src/spec-support/recipes';

interface Sample {
  page: string;
  /** The line of the page that opens it. */
  line: number;
  code: string;
}

const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8').replace(/\r/g, '');
const filesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder)).map((file) => `${folder}/${file}`);

function samplesIn(page: string): Sample[] {
  const text = read(page);
  return [...text.matchAll(/^ *```(?:ts|typescript)\b.*\n([^]*?)^ *```/gm)].map((found) => ({
    page,
    line: text.slice(0, found.index).split('\n').length,
    code: found[1],
  }));
}

/** A sample whose first line is `// name.ts` gets that name, so that its page can import it. */
function write({ page, line, code }: Sample): void {
  const name = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `line-${line}.ts`;
  mkdirSync(join(ROOT, WORK, page), { recursive: true });
  // The padding makes the compiler's line numbers those of the page.
  writeFileSync(join(ROOT, WORK, page, name), '\n'.repeat(line) + code);
}

const samples = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs')]
  .filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)))
  .flatMap(samplesIn);

rmSync(join(ROOT, WORK), { recursive: true, force: true });
samples.forEach(write);
writeFileSync(
  join(ROOT, WORK, 'tsconfig.json'),
  JSON.stringify({
    extends: '../../tsconfig.json',
    compilerOptions: {
      outDir: 'out',
      moduleDetection: 'force',
      types: ['vitest/globals', '@angular/localize'],
      paths: builtPaths(),
    },
    include: ['**/*.ts'],
  }),
);

let output = '';
const compiled = await runNode([NGC, '-p', WORK], { onOutput: (text) => (output += text) });
const errors = stripVTControlCharacters(output).replace(/(\.md)\/[\w.-]+\.ts/g, '$1');
report(
  [
    ...(compiled ? [] : [errors || 'The compiler failed.']),
    ...filesIn(RECIPES)
      .filter((recipe) => !samples.some(({ code }) => code === read(recipe)))
      .map((recipe) => `No sample in the docs is the same as ${recipe}.`),
    ...samples
      .filter(
        ({ page, code }) => page !== 'README.md' && !filesIn(RECIPES).map(read).includes(code),
      )
      .map(({ page, line }) => `${page}:${line} is not in ${RECIPES}, so no spec runs it.`),
  ],
  `All ${samples.length} samples compile.`,
);
