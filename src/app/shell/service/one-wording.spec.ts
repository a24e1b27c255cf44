import { HttpErrorResponse } from '@angular/common/http';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createAction, props } from '@ngrx/store';
import {
  addAlert,
  alertOn,
  alertWhile,
  errorAlert,
  type HttpErrorOptions,
  withHttpErrors,
} from 'ngrx-alerts';
import { of, throwError } from 'rxjs';
import { shown, until } from '../../../spec-support/screen';
import { startApp, type TestApp } from '../../../spec-support/test-app';

const GENERIC = 'Something went wrong. If it keeps happening, reload the page.';
const DUPLICATE = 'duplicate key value violates unique constraint "books_isbn_key"';
const failed = createAction('[Wording] Failed', props<{ error: unknown }>());

const named = (name: string, message: string, rest = {}) =>
  Object.assign(new Error(message), { name }, rest);
const json = (status: number, body: object) => new Response(JSON.stringify(body), { status });

const WAYS: Record<string, (app: TestApp, error: unknown) => unknown> = {
  'AlertService.error': (app, error) => app.alerts.error(error),
  track: (app, error) =>
    app.alerts
      .track(
        throwError(() => error),
        { loading: 'Saving' },
      )
      .subscribe({ error: () => 0 }),
  errorAlert: (app, error) => app.store.dispatch(addAlert({ alert: errorAlert(error) })),
  alertOn: (app, error) =>
    TestBed.runInInjectionContext(() => alertOn(failed, 'danger'))(of(failed({ error }))).subscribe(
      (action) => app.store.dispatch(action),
    ),
  alertWhile: (_app, error) =>
    TestBed.runInInjectionContext(() => alertWhile(signal(error), 'danger')),
};

const CASES: [
  name: string,
  make: () => unknown,
  says: string | null,
  options?: HttpErrorOptions,
][] = [
  ["a database's report", () => ({ code: '23505', message: DUPLICATE }), GENERIC],
  [
    'its code',
    () => ({ code: '23505', message: DUPLICATE }),
    'It exists.',
    { codes: { 23505: 'It exists.' } },
  ],
  [
    'a sentence that the app hides',
    () => ({ message: 'Sold out' }),
    GENERIC,
    { serverText: false },
  ],
  ["an Error of the app's own", () => new Error('The <disk> is full'), 'The <disk> is full'],
  [
    'a TypeError in the words of Firefox',
    () => new TypeError('can\'t access property "id"'),
    GENERIC,
  ],
  [
    'a DOMException',
    () => new DOMException('Write permission denied.', 'NotAllowedError'),
    GENERIC,
  ],
  [
    'a fetch that got no answer',
    () => new TypeError('Load failed'),
    'The server could not be reached. Check your connection and try again.',
  ],
  ['an abort', () => AbortSignal.abort().reason, null],
  [
    'an abort inside a wrapper',
    () => new Error('Not saved', { cause: AbortSignal.abort().reason }),
    null,
  ],
  ['a Response', () => json(409, { message: 'Sold out' }), 'Sold out'],
  [
    'a Response with a crash',
    () => json(500, { message: 'The pool is empty' }),
    'Something went wrong on the server. Try again later.',
  ],
  [
    'a Response and read',
    () => json(402, { why: 'Pay first' }),
    '402 Pay first',
    { read: (body, { status }) => ({ text: `${status} ${Object(body).why}` }) },
  ],
  [
    'a Blob',
    () => new HttpErrorResponse({ status: 409, error: new Blob(['Sold out']) }),
    'Sold out',
  ],
  [
    "NSwag's exception",
    () =>
      named('Error', 'A server side error occurred.', {
        status: 422,
        headers: {},
        response: '{"errors":{"isbn":["is taken"]}}',
      }),
    'Number is taken',
    { fieldLabel: () => 'Number' },
  ],
  [
    "Firebase's error",
    () =>
      named('FirebaseError', 'Firebase: Error (auth/wrong-password).', {
        code: 'auth/wrong-password',
      }),
    'Wrong password',
  ],
];

for (const [way, hand] of Object.entries(WAYS)) {
  describe(way, () => {
    for (const [name, make, says, options] of CASES) {
      it(`${says ? 'words' : 'shows nothing for'} ${name}`, async () => {
        const app = await startApp({ features: options ? [withHttpErrors(options)] : [] });
        app.inZone(() => hand(app, make()));
        await app.settle();
        if (says) await until(() => shown().length && shown()[0] !== 'Saving');
        expect(shown()).toEqual(says ? [says] : []);
        expect(app.state().length).toBe(says ? 1 : 0);
      });
    }
  });
}

describe('an error that the app hands over', () => {
  it('leaves the body of a Response for the app to read', async () => {
    const app = await startApp();
    const response = json(409, { message: 'Sold out' });
    app.alerts.error(response);
    expect(await response.json()).toEqual({ message: 'Sold out' });
    expect(await until(() => shown()[0])).toBe('Sold out');
  });

  it("has the status's words if that body was read before, or never ends", async () => {
    const app = await startApp();
    const read = json(403, { message: 'Not yours' });
    await read.text();
    for (const response of [read, new Response(new ReadableStream(), { status: 413 })]) {
      app.alerts.error(response, { alertKey: 'form' });
    }
    await until(() => shown().length === 2);
    expect(shown()).toEqual([
      'What you sent is too large for the server.',
      'You do not have permission to do this.',
    ]);
  });

  it('gives a closed ref for an abort, which ends the alert with its id', async () => {
    const app = await startApp();
    app.alerts.info('Saving', { id: 'save' });
    const reasons: string[] = [];
    app.alerts
      .error(AbortSignal.abort().reason, { id: 'save' })
      .closed$.subscribe((reason) => reasons.push(reason));
    expect([reasons, app.state()]).toEqual([['cleared'], []]);
  });

  it("is the app's own text if it is a string or a pair, and is read if it is a list", async () => {
    const app = await startApp();
    for (const given of [
      DUPLICATE,
      ['Row {0} failed', [7]],
      ['name must be set', 'age must be a number'],
    ]) {
      app.alerts.error(given, { alertKey: 'form' });
    }
    await app.settle();
    expect(shown()).toEqual([
      jasmine.stringMatching(/Name must be set Age must be a number$/),
      'Row 7 failed',
      DUPLICATE,
    ]);
  });
});
