import { type ApplicationConfig, ChangeDetectionStrategy, Component } from '@angular/core';
import { runInInjectionContext, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import type { Driver } from '../driver';

@Component({
  selector: 'bench-root',
  template: `
    <h1>Orders</h1>
    <button type="button" (click)="presses.set(presses() + 1)">
      Pressed {{ presses() }} times
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Root {
  protected readonly presses = signal(0);
}

/** Starts the one small app that every library is measured in. */
export function start(providers: ApplicationConfig['providers'], connect: () => Driver): void {
  void bootstrapApplication(Root, { providers }).then(({ injector }) => {
    globalThis.driver = runInInjectionContext(injector, connect);
  });
}
