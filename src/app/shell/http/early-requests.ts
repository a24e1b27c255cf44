import { inject, Injectable, Injector } from '@angular/core';
import { GLOBAL, MAX_ALERTS } from '../../state/alert.model';
import { addAlert, handOver } from '../../state/alerts.actions';
import { alertsReducer, toStored } from '../../state/alerts.reducer';
import { type Cause, PENDING_ERRORS } from '../../state/error.model';
import { causesOf } from '../../state/find-cause';
import { DEFAULT_LABELS, defaultLabelOf } from '../../texts/default-words';
import { defaultAlert } from '../loader/error-alert';
import { RuntimeLoader } from '../loader/runtime-loader';
import { Page } from '../page/page';
import { UserActs } from '../page/user-acts';
import { AlertStore } from '../store/alert-store';
import { graceOf } from './alert-context';
import { type HttpFailure, httpRequestFailed } from './http.actions';
import { isPastSession, type Outcome } from './outcome';
import type { EarlyFailure, Ending } from './request.model';
import { bareUrl } from './urls';
import { customize } from './with-http-errors';

/**
 * Queues the requests that end before the runtime is there. While that is late, it reports their
 * failures and shows them in the default words.
 */
@Injectable({ providedIn: 'root' })
export class EarlyRequests {
  readonly #injector = inject(Injector);
  readonly #page = inject(Page);
  readonly #loader = inject(RuntimeLoader);
  /** Each request, oldest first, with the function that takes it out of the queue. */
  readonly #queued = new Map<Ending, () => void>();
  #store?: AlertStore;

  add(ending: Ending, { kind, status, cause }: Outcome, isOver: boolean): void {
    const [queued, loader] = [this.#queued, this.#loader];
    const { request, context } = ending;
    const { method, url } = request;
    const { alertKey, background } = context;
    const earlier = [...queued.keys()].filter(
      (each) =>
        each.early &&
        each.endedAt < ending.sentAt &&
        readOf(each) &&
        readOf(each) === readOf(ending),
    );
    for (const each of kind === 'succeeded' ? earlier : []) {
      this.#end(each);
      queued.delete(each);
    }
    const early: EarlyFailure | undefined =
      kind === 'failed' ? (ending.early = { status, isOver }) : undefined;

    const report = (): void => {
      const text = DEFAULT_LABELS[defaultLabelOf(cause!)];
      const failure = { method, url: bareUrl(url), status, text, ...(alertKey && { alertKey }) };
      early!.isReported = true;
      this.#store!.dispatch(httpRequestFailed({ failure }));
      // A poll shows once. Any other failure waits a moment, in which the app may claim it.
      if (background && earlier.length) return;
      this.#page.after(background && status !== 401 ? graceOf(context) : 0, () =>
        this.#show(ending, failure, cause!),
      );
    };
    if (early) this.#store ??= this.#follow(this.#injector.get(AlertStore));
    const drop = loader.run(({ failures }) => {
      queued.delete(ending);
      failures.report(ending);
    }, early && report);
    queued.set(ending, drop);
    for (const [oldest, dropOldest] of queued) {
      if (queued.size <= MAX_ALERTS) break;
      dropOldest();
      oldest.drop!();
      oldest.caller?.error(oldest.error);
      queued.delete(oldest);
    }
    if (early) void loader.need();
  }

  /** Notes the failures that the app claims, and those whose alerts are closed or cleared. */
  #follow(store: AlertStore): AlertStore {
    store.steps$.subscribe(({ action, after, isReset }) => {
      const pending = PENDING_ERRORS.get((action as ReturnType<typeof addAlert>).alert);
      // Once the runtime is there, a shared alert leaves only to make way for the full one.
      for (const ending of this.#loader.runtime() ? [] : [...this.#queued.keys()]) {
        const { early, error, task, context } = ending;
        if (!early || early.isOver) continue;
        early.isClaimed ||=
          pending && (causesOf(pending.error).includes(error) || task === pending.task);
        const isThere = early.alertId
          ? after.some(({ id }) => id === early.alertId)
          : isReset
            ? !isPastSession(ending, early.status, store)
            : alertsReducer([toStored({ alertKey: context.alertKey })], action).length;
        if (!isThere) this.#end(ending);
      }
    });
    return store;
  }

  #show(ending: Ending, failure: HttpFailure, cause: Cause): void {
    const early = ending.early!;
    if (!this.#queued.has(ending) || early.isClaimed || early.isOver) return;
    const ours = defaultAlert(cause);
    const alert = customize(this.#injector, failure, ours);
    if (!alert) return ending.caller?.error(ending.error);
    // The request's own outlet may leave the page, and nothing would move the alert.
    this.#store!.dispatch(addAlert({ alert: { ...alert, id: ours.id, alertKey: GLOBAL } }));
    early.alertId = ours.id;
  }

  #end(ending: Ending): void {
    const { early, caller, error, mayWait } = ending;
    if (mayWait) ending.task = this.#injector.get(UserActs).stamp();
    const { alertId } = Object.assign(early!, { isOver: true });
    const isShared = [...this.#queued.keys()].some(
      (each) => each.early?.alertId === alertId && !each.early?.isOver,
    );
    if (!isShared && this.#store!.present.some(({ id }) => id === alertId))
      this.#store!.dispatch(handOver(alertId!));
    caller?.error(error);
  }
}

function readOf({ request }: Ending): string | false {
  return request.method === 'GET' && request.urlWithParams;
}
