import { noop, type Rule, type Tree } from '@angular-devkit/schematics';
import { isStandaloneApp } from '@schematics/angular/utility/ng-ast-utils';
import { posix } from 'node:path';
import ts from 'typescript';
import { rootModuleOf } from './add-providers';
import type { App } from './app';
import { byHand, OUTLET, OUTLET_STEP } from './by-hand';
import { edit, extend, type Insertion } from './edits';
import { callsIn, canExtend, findAll, optionsOf, parse, valueOf } from './syntax';

const OUTLET_IMPORT = { AlertOutlet: 'ngrx-alerts' };
const OWN_SELECTOR = /selector:\s*['"`]app-alerts['"`]/;
const GLOBAL_OUTLET = /<app-alerts(?![\w-])(?![^>]*\bkey\]?=(?!"global"))/;

interface Root {
  /** The root component's metadata. */
  component: ts.ObjectLiteralExpression;
  /** The metadata that lists its imports: its own, or its NgModule's. */
  scope: ts.ObjectLiteralExpression;
}

/** Puts the banner at the top of the root component. */
export function addOutlet(app: App): Rule {
  if (app.contains(OWN_SELECTOR)) {
    return byHand('The app has a component of its own with the selector app-alerts.', [
      'Give that component another selector.',
      OUTLET_STEP,
    ]);
  }
  if (hasOutlet(app)) return noop();
  return (tree) => {
    const root = findRoot(tree, app.mainFile);
    const template = root && templateStart(tree, root.component);
    if (!root || !template || !canExtend(root.scope, 'imports')) {
      return byHand('The root component cannot be edited safely.', [OUTLET_STEP]);
    }
    const [templatePath, outlet] = template;
    const scopePath = root.scope.getSourceFile().fileName;
    const insertions = [extend(root.scope, 'imports', 'AlertOutlet')];
    if (templatePath === scopePath) insertions.push(outlet);
    else edit(tree, templatePath, [outlet]);
    edit(tree, scopePath, insertions, OUTLET_IMPORT);
    return mendSpec(root);
  };
}

export function hasOutlet(app: App): boolean {
  return app.contains(GLOBAL_OUTLET);
}

function findRoot(tree: Tree, mainFile: string): Root | undefined {
  try {
    const importer = isStandaloneApp(tree, mainFile) ? undefined : rootModuleOf(tree, mainFile)!;
    const main = parse(mainFile, tree.readText(mainFile));
    const bootstrapped = importer
      ? valueOf(importer, 'bootstrap')!
      : callsIn(main, 'bootstrapApplication')[0].arguments[0];
    const [name] = findAll(bootstrapped, ts.isIdentifier);
    const declaration = classNamed(tree, name)!;
    const component = optionsOf(callsIn(declaration, 'Component')[0])!;
    if (valueOf(component, 'standalone')?.getText() !== 'false') {
      return { component, scope: component };
    }
    const declared = findAll(valueOf(importer!, 'declarations')!, ts.isIdentifier);
    return declared.some(({ text }) => text === name.text)
      ? { component, scope: importer! }
      : undefined;
  } catch {
    // Some link on the way from the main file to the component is not the usual one.
    return undefined;
  }
}

/** The class that a name stands for, in the same file or behind a relative import. */
function classNamed(tree: Tree, name: ts.Identifier): ts.ClassDeclaration | undefined {
  let file = name.getSourceFile();
  const imported = findAll(file, ts.isImportSpecifier).find((each) => each.name.text === name.text);
  if (imported) {
    const from = imported.parent.parent.parent.moduleSpecifier.getText().slice(1, -1);
    const path = posix.join(posix.dirname(file.fileName), `${from}.ts`);
    file = parse(path, tree.readText(path));
  }
  const { text } = imported?.propertyName ?? name;
  return findAll(file, ts.isClassDeclaration).find((each) => each.name?.text === text);
}

function templateStart(
  tree: Tree,
  component: ts.ObjectLiteralExpression,
): [path: string, outlet: Insertion] | undefined {
  const { fileName } = component.getSourceFile();
  const inline = valueOf(component, 'template');
  if (inline && ts.isStringLiteralLike(inline)) {
    const lineStart = /^`(\r?\n[ \t]*)/.exec(inline.getText())?.[1] ?? '';
    const quoted = inline.getText().startsWith('"') ? OUTLET.replaceAll('"', "'") : OUTLET;
    return [fileName, [inline.getStart() + 1, lineStart + quoted]];
  }
  const url = valueOf(component, 'templateUrl');
  const path = url && ts.isStringLiteralLike(url) && posix.join(posix.dirname(fileName), url.text);
  if (!path || !tree.exists(path)) return undefined;
  return [path, [0, OUTLET + (/\r?\n/.exec(tree.readText(path))?.[0] ?? '\n')]];
}

/** The root component's spec now draws an outlet, which a module must import unless it takes any element. */
function mendSpec({ component, scope }: Root): Rule {
  return (tree) => {
    const path = component.getSourceFile().fileName.replace(/\.ts$/, '.spec.ts');
    if (scope === component || !tree.exists(path)) return noop();
    const spec = parse(path, tree.readText(path));
    if (/NO_ERRORS_SCHEMA|CUSTOM_ELEMENTS_SCHEMA/.test(spec.text)) return noop();
    const setUps = callsIn(spec, 'configureTestingModule');
    const module = setUps.length === 1 ? optionsOf(setUps[0]) : undefined;
    if (!module || !canExtend(module, 'imports')) {
      return byHand(`${path} cannot be edited safely.`, [
        "Add AlertOutlet from 'ngrx-alerts' to the imports of its testing module.",
      ]);
    }
    edit(tree, path, [extend(module, 'imports', 'AlertOutlet')], OUTLET_IMPORT);
    return noop();
  };
}
