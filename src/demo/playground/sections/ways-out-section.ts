import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { Store } from '@ngrx/store';
import { addAlert, alertContext, AlertService, alertWhile, TOAST } from 'ngrx-alerts';
import { UndoService } from 'ngrx-alerts/undo';
import { catchError, concatMap, EMPTY, type Observable, take, timer } from 'rxjs';
import { say } from '../../language/translate';
import type { Example } from '../example';
import { ExampleGroup } from '../example-group';

const API = '/api/playground';

// The interceptor has shown the error, so there is nothing left to do with it.
const quietly = catchError<unknown, Observable<never>>(() => EMPTY);

const RETRY: Example = {
  label: 'Save with Retry',
  code: `// The server refuses the first try.\nhttp.put('${API}/second-try/1', book, {\n  context: alertContext({ retry: true, success: 'Saved' }),\n}).subscribe();`,
  run: () => {
    const context = alertContext({ retry: true, success: say('Your changes were saved.') });
    const url = `${API}/second-try/${Math.random().toString(36).slice(2)}`;
    inject(HttpClient).put(url, {}, { context }).pipe(quietly).subscribe();
  },
};

const POLL: Example = {
  label: 'Poll in the background',
  code: `// Five polls fail. The alert comes once, after two seconds.\nhttp.get('${API}/maintenance', {\n  context: alertContext({ background: true, grace: 2000 }),\n}).subscribe();`,
  run: () => {
    const http = inject(HttpClient);
    const context = alertContext({ background: true, grace: 2000, topic: 'poll' });
    const poll = (url: string): Observable<unknown> => http.get(url, { context }).pipe(quietly);
    // The first one succeeds, since an alert that was closed stays away until a poll has.
    timer(0, 500)
      .pipe(
        take(6),
        concatMap((count) => poll(count ? `${API}/maintenance` : '/api/health')),
      )
      .subscribe();
  },
};

const COPY_DETAILS: Example = {
  label: 'Details for support',
  code: `// With withHttpErrors({ copyDetails: true }):\nhttp.get('${API}/server-error').subscribe();`,
  run: () => inject(HttpClient).get(`${API}/server-error`).pipe(quietly).subscribe(),
};

const DEADLINE: Example = {
  label: 'Deadline',
  code: "store.dispatch(addAlert({ alert: {\n  alertType: 'warning',\n  text: 'Your session is about to end.',\n  deadline: Date.now() + 120_000,\n} }));",
  run: () => {
    const alert = { text: say('Your session is about to end.'), deadline: Date.now() + 120_000 };
    inject(Store).dispatch(addAlert({ alert: { alertType: 'warning', ...alert } }));
  },
};

const UNDO: Example = {
  label: 'Undo that defers',
  code: "inject(UndoService).offer('The draft was discarded.', {\n  commit: () => alerts.info('The draft is gone for good.'),\n  undo: () => alerts.info('The draft is back.'),\n});",
  run: () => {
    const alerts = inject(AlertService);
    inject(UndoService).offer(say('The draft was discarded.'), {
      commit: () => alerts.info(say('The draft is gone for good.'), { alertKey: TOAST }),
      undo: () => alerts.info(say('The draft is back.'), { alertKey: TOAST }),
    });
  },
};

@Component({
  selector: 'demo-ways-out-section',
  imports: [ExampleGroup],
  template: `
    <demo-example-group
      heading="A way out"
      summary="An alert can offer Retry or Undo, count down, and follow a signal."
      [examples]="examples"
    ></demo-example-group>
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WaysOutSection {
  private readonly isPaused = signal(false);

  protected readonly examples: Example[] = [
    RETRY,
    UNDO,
    POLL,
    DEADLINE,
    {
      label: 'Switch a signal',
      code: "alertWhile(isPaused, 'warning', 'Syncing is paused.');\nisPaused.update((value) => !value);",
      run: () => this.isPaused.update((value) => !value),
    },
    COPY_DETAILS,
  ];

  constructor() {
    alertWhile(this.isPaused, 'warning', say('Syncing is paused.'));
  }
}
