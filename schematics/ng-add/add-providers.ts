import { chain, noop, type Rule, type Tree } from '@angular-devkit/schematics';
import { addRootImport, addRootProvider } from '@schematics/angular/utility';
import { getAppModulePath, isStandaloneApp } from '@schematics/angular/utility/ng-ast-utils';
import { findAppConfig } from '@schematics/angular/utility/standalone/app_config';
import {
  findBootstrapApplicationCall,
  isMergeAppConfigCall,
} from '@schematics/angular/utility/standalone/util';
import ts from 'typescript';
import type { App } from './app';
import { leftOut, ROUTING_STEP } from './by-hand';
import { callsIn, canExtend, findAll, isInRoute, optionsOf, parse } from './syntax';

/** An app looks for optional files there. It stands in the app's code, for the team to change. */
const HTTP_OPTIONS = String.raw`{ defaults: ({ method, url }) => ({ silent: method === 'GET' && /(^|\/)(assets|i18n)\//.test(url) }) }`;

/** Why the root providers cannot be edited safely, if they cannot. */
export function obstacleToProviders(tree: Tree, app: App): string | undefined {
  const stores = storesOf(app);
  if (stores.length && stores.every(isInRoute)) {
    return "The store is in a route's providers, and alerts need it at the root.";
  }
  // A second root store would replace the app's reducers.
  if (!stores.length && app.contains(/from\s*['"]@ngrx\/store['"]/)) {
    return 'The app uses NgRx, but the place where it sets up its store was not found.';
  }
  return rootIsEditable(tree, app.mainFile)
    ? undefined
    : `The root providers of "${app.name}" are not a list that can be edited safely.`;
}

export function addStore(app: App): Rule {
  return (tree) => {
    if (storesOf(app).length || app.calls('provideAlerts').length) return noop();
    // `StoreModule.forFeature()` needs the module, so an app with NgModules gets that.
    return isStandaloneApp(tree, app.mainFile)
      ? addRootProvider(
          app.name,
          ({ code, external }) => code`${external('provideStore', '@ngrx/store')}()`,
        )
      : addRootImport(
          app.name,
          ({ code, external }) => code`${external('StoreModule', '@ngrx/store')}.forRoot({})`,
        );
  };
}

export function addAlerts(app: App, keepsLook: boolean): Rule {
  if (app.calls('provideAlerts').length) return noop();
  const routes = app.calls('provideRouter').length || app.calls('RouterModule.forRoot').length;
  const features = [
    'withHttpErrors',
    ...(routes ? ['withAlertRouting'] : []),
    ...(keepsLook ? [] : ['withCollapsedToasts']),
  ];
  const provide = addRootProvider(app.name, ({ code, external }) => {
    const calls = features.map(
      (feature, at) => `${external(feature, 'ngrx-alerts')}(${at ? '' : HTTP_OPTIONS})`,
    );
    return code`${external('provideAlerts', 'ngrx-alerts')}(${calls.join(', ')})`;
  });
  const reason = 'neither provideRouter() nor RouterModule.forRoot() was found';
  return routes ? provide : chain([provide, leftOut('withAlertRouting()', reason, [ROUTING_STEP])]);
}

/** The metadata of the NgModule that the app bootstraps. */
export function rootModuleOf(tree: Tree, mainFile: string): ts.ObjectLiteralExpression | undefined {
  const path = getAppModulePath(tree, mainFile);
  const modules = callsIn(parse(path, tree.readText(path)), 'NgModule');
  return modules.length === 1 ? optionsOf(modules[0]) : undefined;
}

/** Given a list that is no literal, Angular's utilities add a second property, or nothing. */
export function rootIsEditable(tree: Tree, mainFile: string): boolean {
  try {
    if (!isStandaloneApp(tree, mainFile)) {
      const module = rootModuleOf(tree, mainFile);
      return !!module && canExtend(module, 'providers') && canExtend(module, 'imports');
    }
    const bootstrap = findBootstrapApplicationCall(tree, mainFile);
    const config = findAppConfig(bootstrap, tree, mainFile);
    if (config) {
      // Angular parses with a TypeScript of its own, whose nodes the app's version may misread.
      const file = parse(config.filePath, tree.readText(config.filePath));
      const objects = findAll(file, ts.isObjectLiteralExpression);
      return canExtend(
        objects.find(({ end }) => end === config.node.end)!,
        'providers',
      );
    }
    return bootstrap.arguments.length === 1 || isMergeAppConfigCall(bootstrap.arguments[1]);
  } catch {
    // They throw for a start-up that they cannot follow, such as one behind a dynamic import.
    return false;
  }
}

function storesOf(app: App): ts.CallExpression[] {
  return [...app.calls('provideStore'), ...app.calls('StoreModule.forRoot')];
}
