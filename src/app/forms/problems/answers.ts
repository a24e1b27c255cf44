import { computed, DestroyRef, inject, linkedSignal, type Signal, untracked } from '@angular/core';
import type { Action } from '@ngrx/store';
import {
  addAlert,
  deleteAlert,
  GLOBAL,
  type StoredAlert,
  updateAlert,
  ɵAlertStore,
  ɵPage,
} from 'ngrx-alerts';
import { type Fields, type FormModel, sameValue } from '../model/form-model';
import { activeElement } from '../page/focus';
import { Attempts } from './attempts';
import { keepEarlier, keepIfAllLate, type Problem, tieProblems } from './problem';

/** An alert with `fields`, as it bears on one form. */
export interface Answer {
  alert: StoredAlert;
  problems: Problem[];
}

/** A form at one moment. */
interface Snapshot {
  fields?: Fields;
  alertIds: string[];
  pathname: string;
}

interface Source {
  alerts: StoredAlert[];
  form: FormModel | undefined;
}

/** An alert may outlast its form, and must not mark the next one, which has other values. */
const lastTied = /* @__PURE__ */ new WeakMap<StoredAlert, Problem[]>();

/** Follows one key's alerts, and ties their `fields` to a form. It needs an injection context. */
export class Answers {
  readonly #store = inject(ɵAlertStore);
  readonly #document = inject(ɵPage).document;
  readonly #attempts: Attempts<Snapshot>;
  readonly #snapshot: () => Snapshot;
  /** The form as it was sent, for each alert that was raised and is not yet tied. */
  readonly #arrivals = new Map<string, Fields | undefined>();

  /** Newest first. */
  readonly all: Signal<readonly Answer[]>;

  /** @param onAwaited Hears of a failure that the user is waiting for. A replay has none. */
  constructor(
    host: HTMLElement,
    private readonly key: Signal<string | undefined>,
    form: Signal<FormModel | undefined>,
    private readonly onAwaited: (alertId: string) => void,
  ) {
    const alerts = computed(
      () => this.#store.alerts().filter(({ alertKey, fields }) => fields && alertKey === key()),
      { equal: (a, b) => a.length === b.length && a.every((each, index) => each === b[index]) },
    );
    this.#snapshot = () =>
      untracked(() => ({
        fields: form()?.fields(),
        alertIds: alerts().map(({ id }) => id),
        pathname: host.ownerDocument.location?.pathname,
      }));
    this.#attempts = new Attempts(host, this.#snapshot);
    this.all = linkedSignal<Source, Answer[]>({
      source: () => ({ alerts: alerts(), form: form() }),
      computation: ({ alerts, form }, previous) => {
        const earlier = previous && previous.source.form === form ? previous.value : [];
        return form ? untracked(() => alerts.map((alert) => this.#tie(alert, form, earlier))) : [];
      },
    });

    const subscription = this.#store.steps$.subscribe(({ action, after }) => {
      if (action.type === addAlert.type) this.#receive(action, after);
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  #receive(action: Action, alerts: StoredAlert[]): void {
    const { alert: added } = action as Partial<ReturnType<typeof addAlert>>;
    const alert = alerts.find(({ id }) => id === added?.id);
    if (alert?.alertType === 'success' && !alert.fields) this.#attempts.succeed();
    if (!alert || alert.alertKey !== this.key() || this.#store.lives.find(alert.id)?.isProvisional)
      return;
    if (!alert.fields && (alert.alertType === 'success' || alert.alertType === 'info')) return;

    const { sent, byUser, isAwaited } = this.#attempts.behind(alert.id);
    if (sent && isAnotherForm(sent, this.#snapshot())) {
      this.#store.dispatch(updateAlert({ id: alert.id, changes: { alertKey: GLOBAL } }));
      return;
    }
    if (isAwaited && this.#store.live()) {
      this.#takeTypedValue();
      this.onAwaited(alert.id);
    }
    if (!alert.fields) return;
    this.#arrivals.set(alert.id, sent?.fields);
    // The server has looked at the form again, so what it said before no longer holds.
    for (const id of (byUser && sent?.alertIds) || []) {
      const isStale = id !== alert.id && alerts.some((each) => each.id === id);
      if (isStale) this.#store.dispatch(deleteAlert({ id, reason: 'cleared' }));
    }
  }

  /**
   * With `updateOn: 'blur'`, Enter sends a field's old value. If the new one came only when the
   * summary takes focus, it would pass for a correction, and close that summary unread.
   */
  #takeTypedValue(): void {
    const controls = [...(this.#snapshot().fields?.keys() ?? [])] as { updateOn?: string }[];
    if (controls.some(({ updateOn }) => updateOn === 'blur'))
      activeElement(this.#document)?.dispatchEvent(new FocusEvent('blur'));
  }

  #tie(alert: StoredAlert, form: FormModel, earlier: readonly Answer[]): Answer {
    const before = earlier.find((answer) => answer.alert.id === alert.id);
    if (before?.alert === alert) return before;
    const problems = this.#problemsOf(alert, form, before);
    lastTied.set(alert, problems);
    return { alert, problems };
  }

  #problemsOf(alert: StoredAlert, form: FormModel, before: Answer | undefined): Problem[] {
    const now = form.fields();
    const sent = this.#arrivals.get(alert.id);
    const isNew = this.#store.live() && this.#arrivals.delete(alert.id);
    const problems = tieProblems(alert.fields!, (isNew && sent) || now, form.bindings());
    if (isNew) return keepIfAllLate(problems, now);
    if (before) return keepEarlier(problems, before.problems);

    const tied = this.#store.replayed ? undefined : lastTied.get(alert);
    return problems.map((problem, index) =>
      tied?.[index].control ? { ...problem, value: tied[index].value } : problem,
    );
  }
}

/** One outlet may serve several records in turn, as on a route whose parameter changes. */
function isAnotherForm(sent: Snapshot, now: Snapshot): boolean {
  const [before, after] = [sent, now].map(({ fields }) => fields?.values().next().value);
  if (!before || !after) return false;
  const isRefilled = sent.pathname !== now.pathname && !sameValue(before.value, after.value);
  return isRefilled || before.control !== after.control;
}
