import { inject } from '@angular/core';
import type { Action } from '@ngrx/store';
import { catchError, defer, EMPTY, map, mergeMap, type Observable, of } from 'rxjs';
import { Announcer } from '../../alerts/announcer';
import { actionsOf } from '../../alerts/run-effects';
import { Page } from '../../shell/page/page';
import { AlertStore } from '../../shell/store/alert-store';
import { TOAST } from '../../state/alert.model';
import { addAlert, alertActionClicked, updateAlert } from '../../state/alerts.actions';
import { AlertTexts } from '../../texts/alert-texts';
import { labelText } from '../../texts/compose-text';
import { FAILURE_LABELS } from '../../texts/error-labels';
import { COPY_BUTTON, RETRY_BUTTON } from '../alert-changes';
import { FailureAlerts } from '../failure-alerts';
import type { Failure } from '../failure.model';
import { RetryQueue } from './retry-queue';

/** Follows the clicks on Retry and on "Copy details". */
export function followButtons(
  store = inject(AlertStore),
  alerts = inject(FailureAlerts),
  retries = inject(RetryQueue),
): Observable<Action> {
  const draw = (failure: Failure): void => {
    const { words } = failure;
    alerts.set(failure, { words: { ...words, support: { ...words.support!, isDrawn: true } } });
  };
  const copy = (failures: Failure[]): Observable<Action> => {
    const lines = new Set(failures.map(({ words }) => words.support!.line));
    const text = labelText(FAILURE_LABELS, 'httpDetailsCopied');
    // A page that is not served securely has no `navigator.clipboard`, which throws here too.
    return defer(() => navigator.clipboard.writeText([...lines].join('\n'))).pipe(
      map(() => addAlert({ alert: { text, alertKey: TOAST, alertType: 'success' } })),
      catchError(() => {
        alerts.change(() => failures.forEach(draw));
        return EMPTY;
      }),
    );
  };

  return actionsOf(store, alertActionClicked).pipe(
    mergeMap(({ id, name }) => {
      if (name !== RETRY_BUTTON && name !== COPY_BUTTON) return EMPTY;
      const failures = alerts.behind(id);
      if (!failures.length) {
        // An alert from saved state has outlived its request, so the button can do nothing.
        const { actions } = store.present.find((alert) => alert.id === id) ?? {};
        const others = actions?.filter((button) => button.name !== name);
        return of(updateAlert({ id, changes: { actions: others } }));
      }
      if (name === COPY_BUTTON) return copy(failures.filter(({ words }) => words.support));
      alerts.change(() => retries.retry(failures.map(({ request }) => request)));
      return EMPTY;
    }),
  );
}

/** The alert must have left by then, since the announcer empties its regions when the last one does. */
const ANNOUNCE_DELAY = 300;

/** A successful Retry only removes its alert, which a screen reader does not notice. */
export function announceRetried(
  { succeeded$, waits } = inject(RetryQueue),
  page = inject(Page),
  announcer = inject(Announcer),
  words = inject(AlertTexts).words(FAILURE_LABELS),
): void {
  let cancel: (() => void) | undefined;
  succeeded$.subscribe(() => {
    if (waits.size) return;
    cancel?.();
    cancel = page.after(ANNOUNCE_DELAY, () => announcer.say(words('httpRetried')));
  });
}
