import { noop, type Rule, type Tree } from '@angular-devkit/schematics';
import { versionOf } from './add-dependencies';
import { hasOutlet } from './add-outlet';
import type { App } from './app';
import { COLLAPSE_STEP, leftOut, OUTLET_STEP } from './by-hand';

const SET_UPS = [
  'provideToastr',
  'ToastrModule.forRoot',
  'ToastNoAnimationModule.forRoot',
  'ToastrComponentlessModule.forRoot',
];

/**
 * The file that provides ngx-toastr, or our replacement for it. An import alone proves nothing,
 * since it may be in a file that is never compiled.
 */
export function fileThatSetsUpToastr(tree: Tree, app: App): string | undefined {
  if (!versionOf(tree, 'ngx-toastr') && !app.imports('ngrx-alerts/toastr')) return undefined;
  const [setUp] = SET_UPS.flatMap((callee) => app.calls(callee));
  return setUp?.getSourceFile().fileName;
}

export function sayLookIsKept(app: App, toastrFile: string): Rule {
  const missing = [
    ...(hasOutlet(app) ? [] : [{ name: 'the banner', step: OUTLET_STEP }]),
    ...(app.calls('withCollapsedToasts').length
      ? []
      : [{ name: 'withCollapsedToasts()', step: COLLAPSE_STEP }]),
  ];
  if (!missing.length) return noop();
  return leftOut(
    missing.map(({ name }) => name).join(' and '),
    `${toastrFile} sets up toastr, and the app's styles and tests may rely on that look`,
    missing.map(({ step }) => step),
  );
}
