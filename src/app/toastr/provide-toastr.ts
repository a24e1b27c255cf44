import {
  type EnvironmentProviders,
  makeEnvironmentProviders,
  type ModuleWithProviders,
  NgModule,
} from '@angular/core';
import { provideAlerts, withAlertConfig, ɵEXPECTS_NO_STORE } from 'ngrx-alerts';
import { loadForSpecs } from '../load-for-specs';
import { positionOf } from './to-alert';
import { DEFAULTS, type GlobalConfig, TOASTR_OPTIONS } from './toastr-config';

// Specs that were written for ngx-toastr expect a toast to be drawn at once.
if (typeof ngDevMode === 'undefined' || ngDevMode) loadForSpecs();

/**
 * Sets up `ToastrService`, and includes `provideAlerts()`. It uses the app's store, or brings one.
 *
 * ```ts
 * providers: [provideToastr({ timeOut: 3000, positionClass: 'toast-bottom-right' })];
 * ```
 */
export function provideToastr(config: Partial<GlobalConfig> = {}): EnvironmentProviders {
  const newestOnTop = config.newestOnTop ?? DEFAULTS.newestOnTop;
  // The alerts of failed requests belong where the app's toasts are.
  const position = positionOf(config.positionClass ?? '');
  return makeEnvironmentProviders([
    { provide: TOASTR_OPTIONS, useValue: config },
    { provide: ɵEXPECTS_NO_STORE, useValue: true },
    provideAlerts(),
    // Only `maxOpened` holds a toast back. As a feature, this would warn in each lazy module that
    // gets `forRoot()` through a shared one.
    ...withAlertConfig({ limit: 0, newestOnTop, ...(position && { position }) }).ɵproviders,
  ]);
}

/**
 * `provideToastr()` for an app with NgModules.
 *
 * ```ts
 * imports: [BrowserModule, ToastrModule.forRoot({ closeButton: true })];
 * ```
 */
@NgModule()
export class ToastrModule {
  /** Goes into the root module's `imports`. */
  static forRoot(config: Partial<GlobalConfig> = {}): ModuleWithProviders<ToastrModule> {
    return { ngModule: ToastrModule, providers: [provideToastr(config)] };
  }
}
