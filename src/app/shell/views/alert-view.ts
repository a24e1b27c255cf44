import {
  Directive,
  effect,
  inject,
  input,
  provideEnvironmentInitializer,
  reflectComponentType,
  signal,
  TemplateRef,
  type Type,
} from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';
import { warn } from '../../state/warnings';
import { AlertBox } from '../box/alert-box';
import { type AlertFeature, alertFeature } from '../options/alert-config';
import { AlertOutlet } from '../outlet/alert-outlet';
import { AlertRef } from '../service/alert-refs';
import { type View, ViewRegistry } from './view-registry';
import { type CreateView, type MountView, mountView, type Slot } from './view-slot';

/** What an `appAlertView` template gets. An `<app-alert>` that stands alone has neither. */
export interface AlertViewContext {
  /** The alert: `let-alert`. */
  readonly $implicit: StoredAlert;
  /** Closes or updates it: `let-ref="ref"`. */
  readonly ref: AlertRef;
}

/**
 * Registers a template as a view: `<ng-template appAlertView="name" let-alert>`. Inside an outlet
 * or a box it serves that one; anywhere else, the whole app. The names `icon` and `close` replace
 * the icon and the content of the close button.
 *
 * ```html
 * <ng-template appAlertView="invite" let-alert let-ref="ref">
 *   {{ alert.text }} <button (click)="ref.dismiss()">Later</button>
 * </ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[appAlertView]' })
export class AlertView {
  /** The name that an alert's `view` refers to. */
  readonly name = input.required<string>({ alias: 'appAlertView' });

  constructor() {
    const views = inject(ViewRegistry);
    const template = inject<TemplateRef<AlertViewContext>>(TemplateRef);

    const mount: MountView = (slot) =>
      mountView(slot, () => (container, injector) => {
        const context: AlertViewContext = {
          get $implicit() {
            return slot.alert() as StoredAlert;
          },
          ref: injector.get(AlertRef),
        };
        const view = container.createEmbeddedView(template, context, { injector });
        return () => view.detectChanges();
      });

    const serves = limitTo(AlertBox) ?? limitTo(AlertOutlet);
    effect((onCleanup) => onCleanup(views.register({ name: this.name(), mount, serves })));
  }

  /** Types the template's variables. */
  static ngTemplateContextGuard(_view: AlertView, _context: unknown): _context is AlertViewContext {
    return true;
  }
}

/** If the template sits in such a component, passes the slots of that very instance. */
function limitTo(component: Type<unknown>): View['serves'] {
  const enclosing = inject(component, { host: true, optional: true });
  return enclosing ? (injector) => injector.get(component, null) === enclosing : undefined;
}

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
