import {
  EnvironmentInjector,
  inject,
  Injectable,
  InjectionToken,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import type { AlertAction, AlertActionClick, AlertCloseReason } from '../../state/alert.model';
import { alertActionClicked, deleteAlert } from '../../state/alerts.actions';
import { type AlertFeature, alertFeature } from '../options/alert-config';
import { AlertStore } from '../store/alert-store';

/** Runs in an injection context when the user presses a button with its name. */
export type AlertActionHandler = (click: AlertActionClick) => void;

const HANDLERS = new InjectionToken<Record<string, AlertActionHandler>[]>(
  ngDevMode ? 'withAlertActions' : '',
);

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
export class AlertActions {
  readonly #store = inject(AlertStore);
  readonly #injector = inject(EnvironmentInjector);
  // A Map, so that a name from markup such as "constructor" finds nothing.
  readonly handlers = new Map<string, AlertActionHandler>([
    ['dismiss', ({ id }) => this.close(id, 'dismissed')],
    ...(inject(HANDLERS, { optional: true }) ?? []).flatMap((each) => Object.entries(each)),
  ]);

  close(id: string, reason: AlertCloseReason): void {
    if (this.#find(id)) this.#store.dispatch(deleteAlert({ id, reason }));
  }

  pressButton(id: string, { label, name, data, dispatch, keepOpen }: AlertAction): void {
    // The second half of a double click lands before the alert is redrawn.
    const pressed = this.#find(id);
    if (!pressed) return;
    name ??= typeof label === 'string' ? label : label[0];
    this.report(data === undefined ? { id, name } : { id, name, data });
    if (dispatch) this.#store.dispatch(dispatch);
    // A Retry that fails at once has raised the alert again, and that one stays.
    if (!keepOpen && this.#find(id) === pressed) this.close(id, 'action');
  }

  report(click: AlertActionClick): void {
    if (!this.#find(click.id)) return;
    this.#store.dispatch(alertActionClicked(click));
    const handler = this.handlers.get(click.name);
    if (handler) runInInjectionContext(this.#injector, () => handler(click));
  }

  /** It finds nothing while DevTools shows the past, since an action would change the present. */
  #find(id: string): object | undefined {
    return untracked(this.#store.alerts).find((alert) => alert.id === id && this.#store.live());
  }
}
