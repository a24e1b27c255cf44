import { inject, provideEnvironmentInitializer, reflectComponentType, signal, type Type } from '@angular/core';
import { warn } from '../../state/warnings';
import { type AlertFeature, alertFeature } from '../options/alert-config';
import { type CreateView, type MountView, mountView, type Slot, ViewRegistry } from './view-slot';

/** A component, or a function that imports it or a module that has it as default export. */
export type AlertViewSource =
  Type<unknown> | (() => Promise<Type<unknown> | { default: Type<unknown> }>);

/**
 * Registers components that draw alerts, by the name in an alert's `view`. A component gets the
 * inputs `alert` and `data` if it declares them, and can inject `AlertRef`.
 *
 * ```ts
 * provideAlerts(withAlertViews({ reply: () => import('./reply-view') }));
 * ```
 */
export function withAlertViews(views: Record<string, AlertViewSource>): AlertFeature {
  return alertFeature(
    provideEnvironmentInitializer(() => {
      for (const [name, source] of Object.entries(views)) {
        inject(ViewRegistry).register({ name, mount: componentView(name, source) });
      }
    }),
  );
}

function componentView(name: string, source: AlertViewSource): MountView {
  const component = signal<Type<unknown> | undefined>(undefined);

  const load = async (): Promise<void> => {
    try {
      const loaded = loadComponent(source);
      component.set('then' in loaded ? await loaded : loaded);
    } catch (error) {
      if (ngDevMode) warn(`The view "${name}" did not load, so the alert shows its text:`, error);
    }
  };

  return (slot) => {
    if (!component()) void load();
    return mountView(slot, () => {
      const type = component();
      return type && createFrom(type, slot);
    });
  };
}

function createFrom(component: Type<unknown>, slot: Slot): CreateView {
  return (container, injector) => {
    const instance = container.createComponent(component, { injector });
    const inputs = reflectComponentType(component)?.inputs.map((input) => input.templateName) ?? [];
    return () => {
      const alert = slot.alert();
      if (inputs.includes('alert')) instance.setInput('alert', alert);
      if (inputs.includes('data')) instance.setInput('data', alert?.data);
      instance.hostView.detectChanges();
    };
  };
}

/** A component as it is, or else the promise of the one that a function imports. */
export function loadComponent(source: AlertViewSource): Type<unknown> | Promise<Type<unknown>> {
  return isComponent(source) ? source : importComponent(source);
}

function isComponent(source: unknown): source is Type<unknown> {
  return typeof source === 'function' && !!reflectComponentType(source as Type<unknown>);
}

async function importComponent(
  source: Exclude<AlertViewSource, Type<unknown>>,
): Promise<Type<unknown>> {
  const loaded = await source();
  const component = loaded && 'default' in loaded ? loaded.default : loaded;
  if (isComponent(component)) return component;
  throw new Error('The import gave no component, nor one as default export.');
}
