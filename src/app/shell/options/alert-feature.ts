import type { EnvironmentProviders, Provider } from '@angular/core';

/** An argument of `provideAlerts()`, made by one of the `with…` functions. */
export interface AlertFeature {
  readonly ɵproviders: readonly (Provider | EnvironmentProviders)[];
}

export function alertFeature(...providers: (Provider | EnvironmentProviders)[]): AlertFeature {
  return { ɵproviders: providers };
}
