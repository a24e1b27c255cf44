import { SchematicTestRunner, type UnitTestTree } from '@angular-devkit/schematics/testing';
import assert from 'node:assert/strict';
import { join } from 'node:path';

const runner = new SchematicTestRunner('ngrx-alerts', join(__dirname, '../collection.json'));

/** A workspace with the application `shop`, as `ng new` makes it. */
export async function newApp(options: object = {}) {
  const workspace = await runner.runExternalSchematic('@schematics/angular', 'workspace', {
    name: 'workspace',
    newProjectRoot: 'projects',
    version: '21.2.0',
  });
  return generate(workspace, 'application', { name: 'shop', projectRoot: '', ...options });
}

export function generate(tree: UnitTestTree, schematic: string, options: object) {
  return runner.runExternalSchematic('@schematics/angular', schematic, options, tree);
}

export function replace(tree: UnitTestTree, path: string, from: string | RegExp, to: string) {
  const before = tree.readText(path);
  const after = before.replace(from, to);
  if (after === before) throw new Error(`${path} has no ${from}.`);
  tree.overwrite(path, after);
}

export function includes(text: string, part: string) {
  assert.ok(text.includes(part), `${part} is not in ${text}`);
}

function contentsOf(tree: UnitTestTree) {
  return new Map(tree.files.map((path) => [path, tree.read(path)!.toString()]));
}

/** Runs `ng add`, and tells what it changed and said. */
export async function ngAdd(input: UnitTestTree, options: object = {}) {
  const before = contentsOf(input);
  const warnings: string[] = [];
  const notes: string[] = [];
  const listening = runner.logger.subscribe(({ level, message }) =>
    (level === 'info' ? notes : warnings).push(message),
  );
  const tree = await runner
    .runSchematic('ng-add', options, input)
    .finally(() => listening.unsubscribe());
  return {
    tree,
    warnings: warnings.join('\n'),
    notes: notes.join('\n'),
    changed: [...contentsOf(tree)]
      .filter(([path, text]) => before.get(path) !== text)
      .map(([path]) => path)
      .sort(),
    /** A file's text with no white space. */
    dense: (path: string) => tree.readText(path).replace(/\s/g, ''),
    dependencies: JSON.parse(tree.readText('package.json')).dependencies,
  };
}

/** What `ng add` writes for HTTP errors, with no white space. */
export const HTTP_ERRORS = String.raw`withHttpErrors({defaults:({method,url})=>({silent:method==='GET'&&/(^|\/)(assets|i18n)\//.test(url)})})`;
