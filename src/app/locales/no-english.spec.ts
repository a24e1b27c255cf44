import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { provideRouter, Router } from '@angular/router';
import {
  alertContext,
  type AlertContextOptions,
  AlertOutlet,
  alertsInterceptor,
  clearAlerts,
  errorAlert,
  withAlertRouting,
  withCollapsedToasts,
  withHttpErrors,
  withLocales,
} from 'ngrx-alerts';
import { DialogService } from 'ngrx-alerts/dialog';
import { FieldAlert, FormAlerts } from 'ngrx-alerts/forms';
import { InboxButton, withInbox } from 'ngrx-alerts/inbox';
import ja from 'ngrx-alerts/locales/ja';
import { ProgressBar, startProgress, withProgress } from 'ngrx-alerts/progress';
import { provideToastr, ToastrService } from 'ngrx-alerts/toastr';
import { UndoService } from 'ngrx-alerts/undo';
import { control, until } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';

@Component({
  imports: [AlertOutlet, FieldAlert, FormAlerts, InboxButton, ProgressBar, ReactiveFormsModule],
  template: `
    <app-progress-bar />
    <app-inbox-button />
    <app-alerts />
    <form [formGroup]="form">
      <app-form-alerts key="user" />
      <label for="email">メール</label>
      <input id="email" formControlName="email" />
      <app-field-alert for="email" />
    </form>
  `,
})
class Shell {
  readonly form = new FormGroup({ email: new FormControl('') });
}

/** The text, the accessible names and the announcements on the page, without the test runner's. */
function wordsOnPage() {
  const roots = ':is([ng-version], app-alerts-layer, dialog, [aria-live])';
  return [...document.querySelectorAll(`${roots}, ${roots} :not(style)`)]
    .flatMap((element) => [
      ...['aria-label', 'aria-valuetext', 'title', 'placeholder'].map((name) =>
        element.getAttribute(name),
      ),
      ...[...element.childNodes].map((node) => (node instanceof Text ? node.data : '')),
    ])
    .flatMap((text) => text?.trim() || []);
}

/** Waits until the page says each of these, and finds no Latin letter in all that it says. */
async function expectJapanese(...expected: unknown[]) {
  for (const words of expected) {
    await until(() => wordsOnPage().some((text) => text.includes(words as string))).catch(() =>
      fail(`"${words}" is not among: ${wordsOnPage().join(' | ')}`),
    );
  }
  expect(wordsOnPage().filter((text) => /[a-z]/i.test(text))).toEqual([]);
}

describe('an app in Japanese', () => {
  async function start() {
    const app = await startApp({
      root: Shell,
      features: [
        withLocales({ ja }, () => signal('ja-JP')),
        withHttpErrors({ serverText: false, copyDetails: true, fieldLabel: () => '項目' }),
        withAlertRouting(),
        withCollapsedToasts(),
        withProgress(),
        withInbox(),
      ],
      providers: [
        provideHttpClient(withInterceptors([alertsInterceptor])),
        provideHttpClientTesting(),
        provideRouter([]),
        provideLocationMocks(),
        provideToastr({ closeButton: true }),
      ],
    });
    const run = (work: () => unknown) => {
      app.inZone(work);
      return app.settle();
    };
    const post = (status: number, body: object, context: AlertContextOptions = {}, headers = {}) =>
      run(() => {
        TestBed.inject(HttpClient)
          .post('/api', { status }, { context: alertContext(context) })
          .subscribe({ error: () => 0 });
        TestBed.inject(HttpTestingController)
          .expectOne('/api')
          .flush(body, { status, statusText: 'Error', headers });
      });
    return { ...app, run, post };
  }

  it('has no English in banners, toasts, announcements or the progress bar', async () => {
    const app = await start();
    const toasts = [...'一二三四五六七七'].map((text) => ({ text, alertKey: 'toast' }));
    await app.raise(...toasts, errorAlert(new TypeError('x is not a function')), {
      text: '送信中',
      progress: 40,
      deadline: Date.now() + 600_000,
    });
    await app.dispatch(startProgress({ id: 'upload' }));
    await expectJapanese('7 件の通知', '残り ', ja.next, ja.progressBar, 'エラー: ');

    await app.run(() => {
      TestBed.inject(ToastrService).info('保存しました', '', { positionClass: 'toast-top-left' });
      TestBed.inject(UndoService).offer('削除しました', { commit: () => 0, undo: () => 0 });
    });
    await expectJapanese('保存しました', ja.undo);
  });

  it('has none for a failed request or navigation, whatever the server says', async () => {
    const app = await start();
    const body = { title: 'Not allowed', message: 'Coupon expired', code: 'COUPON_EXPIRED' };
    for (const [status, label] of [
      [400, ja.httpRejected],
      [401, ja.httpUnauthorized],
      [409, ja.httpConflict],
      [429, '2 時間後にもう一度'],
      [503, ja.httpCopyDetails],
    ] as const) {
      await app.post(status as number, body, { retry: true }, { 'Retry-After': '7200' });
      await expectJapanese(label);
      await app.dispatch(clearAlerts());
    }
    await app.run(() =>
      TestBed.inject(Router)
        .navigateByUrl('/nowhere')
        .catch(() => 0),
    );
    await expectJapanese(ja.pageNotFound);
  });

  it('has none in a form', async () => {
    const app = await start();
    const errors = { email: ['That address is taken.'], 'lines.0.price': ['must be positive'] };
    await app.post(422, { errors }, { alertKey: 'user' });
    await expectJapanese(`メール：${ja.httpFieldInvalid}`, `項目：${ja.httpFieldInvalid}`);
  });

  it('has none in a dialog or the inbox', async () => {
    const app = await start();
    await app.run(() => TestBed.inject(DialogService).confirm());
    await expectJapanese(ja.dialogQuestion);
    await app.run(() => control('キャンセル').click());

    await app.post(403, {});
    await app.run(() => document.querySelector<HTMLElement>('app-inbox-button button')!.click());
    await expectJapanese(ja.inboxMarkAllRead, '今');
  });
});
