import { ApplicationRef, createComponent, inject, type Type } from '@angular/core';

/** Stands for a component that an app would put into its root template. */
export function attach(component: Type<unknown>): void {
  const app = inject(ApplicationRef);
  const { location, hostView } = createComponent(component, { environmentInjector: app.injector });
  document.body.append(location.nativeElement as HTMLElement);
  app.attachView(hostView);
}
