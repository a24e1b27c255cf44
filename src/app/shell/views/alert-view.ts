import { Directive, effect, inject, input, TemplateRef, type Type } from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';
import { AlertBox } from '../box/alert-box';
import { AlertOutlet } from '../outlet/alert-outlet';
import { AlertRef } from '../service/alert-refs';
import { type MountView, mountView, type View, ViewRegistry } from './view-slot';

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
