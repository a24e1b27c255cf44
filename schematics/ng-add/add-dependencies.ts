import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { addDependency, ExistingBehavior } from '@schematics/angular/utility';

/** The NgRx that goes with each major version of Angular. */
const NGRX_FOR_ANGULAR: Record<string, string> = {
  19: '^19.2.0',
  20: '^20.1.0',
  21: '^21.1.0',
  22: '^22.0.0',
};

/**
 * Adds the peers that the app lacks. All three are required, but package.json names them only in
 * `peerDependenciesMeta`, which pnpm and Yarn read and npm ignores. Given a range, even for an
 * optional peer, npm picks the newest version whatever the app's Angular, and stops at the conflict.
 */
export function addDependencies(tree: Tree): Rule {
  const angular = versionOf(tree, '@angular/core') ?? '';
  const ngrx = versionOf(tree, '@ngrx/store') ?? NGRX_FOR_ANGULAR[/\d+/.exec(angular)?.[0] ?? ''];
  if (!ngrx) {
    throw new SchematicsException(
      `ngrx-alerts works with Angular 19.2 to 22, but @angular/core is ${angular || 'missing'}.`,
    );
  }
  const needed = { '@angular/router': angular, '@ngrx/store': ngrx, '@ngrx/effects': ngrx };
  return chain(
    Object.entries(needed)
      .filter(([name]) => !versionOf(tree, name))
      .map(([name, version]) => addDependency(name, version, { existing: ExistingBehavior.Skip })),
  );
}

/** The installed version if it is known, since Angular's and NgRx's packages must match exactly. */
export function versionOf(tree: Tree, name: string): string | undefined {
  const manifest = tree.readJson('package.json') as Record<string, Record<string, string>>;
  const range = manifest['dependencies']?.[name] ?? manifest['devDependencies']?.[name];
  const installed = `node_modules/${name}/package.json`;
  return range && tree.exists(installed)
    ? (tree.readJson(installed) as { version: string }).version
    : range;
}
