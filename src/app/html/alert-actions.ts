import {
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  runInInjectionContext,
} from '@angular/core';
import type { AlertAction, AlertActionClick, AlertCloseReason } from '../state/alert.model';
import { alertActionClicked, deleteAlert } from '../state/alerts.actions';
import { warnUnknown } from '../state/warn';
import { type AlertFeature, alertFeature } from '../settings/alert-feature';
import { AlertStore } from '../store/alert-store';
import type { DataKeeper } from './withhold-data';

/** Runs in an injection context when the user presses a button with its name. */
export type AlertActionHandler = (click: AlertActionClick) => void;

type Handlers = Record<string, AlertActionHandler>;

const HANDLERS = new InjectionToken<Handlers[]>(ngDevMode ? 'withAlertActions' : '');
const DISMISS = 'dismiss';

/** Takes over a click on a link in a message, by calling `preventDefault()`. Routing provides it. */
export const LINK_HANDLER = new InjectionToken<
  (link: HTMLAnchorElement, click: MouseEvent) => void
>(ngDevMode ? 'LINK_HANDLER' : '');

/**
 * Registers handlers for `data-action` elements and for the buttons in `actions`, by name.
 *
 * ```ts
 * provideAlerts(withAlertActions({ showOrders: () => inject(Router).navigate(['/orders']) }));
 * ```
 */
export function withAlertActions(handlers: Record<string, AlertActionHandler>): AlertFeature {
  return alertFeature({ provide: HANDLERS, useValue: handlers, multi: true });
}

/** What a user can do to an alert. Handlers run from the click, so a replayed log runs none. */
@Injectable({ providedIn: 'root' })
export class AlertActions implements DataKeeper {
  private readonly store = inject(AlertStore);
  private readonly injector = inject(EnvironmentInjector);
  // A Map, so that a name from markup such as "constructor" finds nothing.
  private readonly handlers = new Map<string, AlertActionHandler>([
    [DISMISS, ({ id }) => this.close(id, 'dismissed')],
    ...(inject(HANDLERS, { optional: true }) ?? []).flatMap((each) => Object.entries(each)),
  ]);

  readonly withheld = new WeakMap<Element, DOMStringMap>();

  handles(name: string): boolean {
    return this.handlers.has(name);
  }

  close(id: string, reason: AlertCloseReason): void {
    if (this.find(id)) this.store.dispatch(deleteAlert({ id, reason }));
  }

  pressElement(id: string, element: HTMLElement): void {
    // The element of a view still has its attributes.
    const data = { ...(this.withheld.get(element) ?? element.dataset) } as Record<string, string>;
    const name = data['action'] ?? '';
    delete data['action'];
    if (ngDevMode && !this.handlers.has(name)) {
      warnUnknown('action', name, this.handlers.keys(), 'Add it with withAlertActions().');
    }
    if (this.find(id)) this.report({ id, name, data });
  }

  pressButton(id: string, { label, name, data, dispatch, keepOpen }: AlertAction): void {
    // The second half of a double click lands before the alert is redrawn.
    const pressed = this.find(id);
    if (!pressed) return;
    name ??= typeof label === 'string' ? label : label[0];
    this.report(data === undefined ? { id, name } : { id, name, data });
    if (dispatch) this.store.dispatch(dispatch);
    // A Retry that fails at once has raised the alert again, and that one stays.
    if (!keepOpen && this.find(id) === pressed) this.close(id, 'action');
  }

  private report(click: AlertActionClick): void {
    this.store.dispatch(alertActionClicked(click));
    const handler = this.handlers.get(click.name);
    if (handler) runInInjectionContext(this.injector, () => handler(click));
  }

  /** It finds nothing while DevTools shows the past, since an action would change the present. */
  private find(id: string): object | undefined {
    return this.store.shown.find((alert) => alert.id === id && this.store.live());
  }
}
