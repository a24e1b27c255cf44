import type { Tree } from '@angular-devkit/schematics';
import { insertImport } from '@schematics/angular/utility/ast-utils';
import { InsertChange } from '@schematics/angular/utility/change';
import { applyChangesToFile, getSourceFile } from '@schematics/angular/utility/standalone/util';
import ts from 'typescript';
import { valueOf } from './syntax';

/** Text for a place in a file. */
export type Insertion = [position: number, text: string];

/** Makes the insertions, then imports each name from its module unless the file has it. */
export function edit(
  tree: Tree,
  path: string,
  insertions: Insertion[],
  imports: Record<string, string> = {},
): void {
  applyChangesToFile(
    tree,
    path,
    insertions.map(([position, text]) => new InsertChange(path, position, text)),
  );
  for (const [name, module] of Object.entries(imports)) {
    applyChangesToFile(tree, path, [insertImport(getSourceFile(tree, path), path, name, module)]);
  }
}

/** Puts an item first among an array's elements, a call's arguments or an object's properties. */
export function prepend(list: ts.NodeArray<ts.Node>, item: string): Insertion {
  if (!list.length) return [list.pos, item];
  const lineStart = /^\r?\n[ \t]*/.exec(list[0].getFullText())?.[0];
  return [list.pos, lineStart ? `${lineStart}${item},` : `${item}, `];
}

/** Adds an item to a property for which `canExtend` holds. */
export function extend(object: ts.ObjectLiteralExpression, name: string, item: string): Insertion {
  const value = valueOf(object, name);
  return value && ts.isArrayLiteralExpression(value)
    ? prepend(value.elements, item)
    : prepend(object.properties, `${name}: [${item}]`);
}
