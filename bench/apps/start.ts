import { type ApplicationConfig, runInInjectionContext } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Root } from 'bench-root';
import type { Driver } from '../driver';

/** Starts the one small app that every library is measured in. */
export function start(providers: ApplicationConfig['providers'], connect: () => Driver): void {
  void bootstrapApplication(Root, { providers }).then(({ injector }) => {
    globalThis.driver = runInInjectionContext(injector, connect);
  });
}
