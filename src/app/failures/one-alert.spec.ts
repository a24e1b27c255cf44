import { HttpClient, HttpErrorResponse, type HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { type Action, createAction, props } from '@ngrx/store';
import {
  addAlert,
  alertContext,
  alertOn,
  deleteAlert,
  errorAlert,
  httpRequestFailed,
  withAlertConfig,
  withHttpErrors,
} from 'ngrx-alerts';
import { catchError, EMPTY, mergeMap, of, share, throwError } from 'rxjs';
import { control, shown } from '../../spec-support/screen';
import { startHttpApp } from './start-http-app.spec';

const save = createAction('[Book Page] Save', props<{ url: string }>());
const saveFailed = createAction('[Book API] Save Failed', props<{ error: unknown }>());

const ignore = { error: () => undefined };
const LOCKED = { status: 423, body: { message: 'The book is locked.' } };
const SIGN_IN = jasmine.stringContaining('Sign in to continue');
const refusal = (status: number) => ({ status, statusText: 'No' });

const start = (...inner: HttpInterceptorFn[]) =>
  startHttpApp({ features: [withHttpErrors()] }, ...inner);

/** An app whose effect saves, and answers a failure with `onError`. */
function startSaving(
  onError: (error: HttpErrorResponse) => Action,
  effects = {},
  ...inner: HttpInterceptorFn[]
) {
  const put = createEffect(
    (actions$ = inject(Actions), http = inject(HttpClient)) =>
      actions$.pipe(
        ofType(save),
        mergeMap(({ url }) =>
          http.put(url, {}).pipe(
            mergeMap(() => EMPTY),
            catchError((error) => of(onError(error))),
          ),
        ),
      ),
    { functional: true },
  );
  return startHttpApp(
    {
      storeModule: false,
      storeConfig: { runtimeChecks: { strictActionImmutability: false } },
      features: [withHttpErrors(), withAlertConfig({ labels: { httpForbidden: 'Verboten' } })],
      providers: [provideEffects({ put, ...effects })],
    },
    ...inner,
  );
}

describe('a failure that the app reports too', () => {
  it("is one alert with the app's key, title and buttons, until its retry succeeds", async () => {
    const app = await start();
    const ref = app.alerts.error(await app.exchange('/a', LOCKED), {
      alertKey: 'form',
      title: 'Not loaded',
      actions: [{ label: 'Help', keepOpen: true }],
    });
    const events: string[] = [];
    ref.action$.subscribe(({ name }) => events.push(name));
    ref.closed$.subscribe((reason) => events.push(reason));
    await app.settle();
    expect(shown()).toEqual(['Not loaded The book is locked. Help']);
    expect(app.state()[0].alertKey).toBe('form');

    control('Help').click();
    await app.exchange('/a');
    expect(events).toEqual(['Help', 'cleared']);
  });

  it("keeps the request's key, and is found inside a wrapper", async () => {
    const app = await start();
    app.alerts.error(
      new Error('Wrapped', { cause: await app.exchange('/a', { ...LOCKED, alertKey: 'form' }) }),
    );
    expect(
      app.state().map(({ alertKey, text, count }) => [alertKey, text as string, count]),
    ).toEqual([['form', LOCKED.body.message, 1]]);
  });

  for (const [options, says] of [
    [{}, LOCKED.body.message],
    [{ error: 'Not sent' }, 'Not sent'],
    [{ id: 'upload' }, LOCKED.body.message],
  ] as const) {
    it(`is one alert through track with ${JSON.stringify(options)}`, async () => {
      const app = await start();
      app.alerts
        .track(app.http.post('/a', {}), { loading: 'Sending', ...options })
        .subscribe(ignore);
      app.server.expectOne('/a').flush(LOCKED.body, refusal(423));
      await app.settle();
      expect(shown()).toEqual([says]);
    });
  }

  it('is one alert for twenty reported requests in an outage', async () => {
    const app = await start();
    for (let at = 0; at < 20; at++)
      app.alerts.error(await app.exchange(`/${at}`, { status: 503 }), { title: 'Not loaded' });
    expect(app.state().map(({ count }) => count)).toEqual([1]);
  });

  const HOLDINGS = {
    'the response': (error) => saveFailed({ error }),
    'a copy': (error) => saveFailed({ error: JSON.parse(JSON.stringify(error)) }),
    'only a string': (error) => saveFailed({ error: error.message }),
  };
  const notSaved = alertOn(saveFailed, 'danger', { title: 'Not saved' });

  for (const [holding, onError] of Object.entries(HOLDINGS)) {
    it(`is one alert through alertOn, when the action holds ${holding}`, async () => {
      const app = await startSaving(onError, { notSaved });
      await app.dispatch(save({ url: '/a' }));
      app.server.expectOne('/a').flush(LOCKED.body, refusal(423));
      await app.settle();
      expect(shown()).toEqual(['Not saved The book is locked.']);
      expect(app.log.map(({ type }) => type)).toEqual(
        [save, httpRequestFailed, addAlert, saveFailed, deleteAlert, addAlert].map(
          ({ type }) => type,
        ),
      );
    });

    it(`is so too when requests fail at once, inside an action that holds ${holding}`, async () => {
      const locked = () =>
        throwError(() => new HttpErrorResponse({ status: 423, error: LOCKED.body }));
      const app = await startSaving(onError, { notSaved }, locked);
      await app.dispatch(save({ url: '/a' }));
      expect(shown()).toEqual(['Not saved The book is locked.']);
    });
  }

  it('is another failure when its action comes in a later task', async () => {
    const app = await startSaving(HOLDINGS['only a string'], { notSaved });
    await app.exchange('/a', LOCKED);
    await app.dispatch(saveFailed({ error: 'Out of ink' }));
    expect(app.texts()).toEqual(['Out of ink', LOCKED.body.message]);
  });

  it('says nothing new for a poll that goes on failing', async () => {
    const app = await startSaving(HOLDINGS['the response'], { notSaved });
    for (let round = 0; round < 3; round++) {
      app.log.length = 0;
      await app.dispatch(save({ url: '/a' }));
      app.server.expectOne('/a').flush(null, refusal(503));
    }
    expect(app.log.map(({ type }) => type)).toEqual([
      save.type,
      httpRequestFailed.type,
      saveFailed.type,
    ]);
  });

  for (const overrides of [undefined, { title: 'Not saved', alertKey: 'form' }]) {
    for (const status of [403, 503]) {
      it(`is one alert through errorAlert with ${JSON.stringify(overrides)}, for a ${status}`, async () => {
        const app = await startSaving((error) => addAlert({ alert: errorAlert(error, overrides) }));
        for (const url of status === 503 ? ['/a', '/b', '/c'] : ['/a']) {
          await app.dispatch(save({ url }));
          app.server.expectOne(url).flush(null, refusal(status));
        }
        expect(app.state().map(({ count, title }) => [count, title as string])).toEqual([
          [1, overrides?.title as string],
        ]);
        expect(app.texts()[0] as string).toMatch(status === 403 ? /^Verboten$/ : /unavailable/);
      });
    }
  }

  it('is raised again after the user dismissed it', async () => {
    const app = await start();
    await app.exchange('/a', LOCKED);
    control('Close').click();
    await app.exchange('/a', LOCKED);
    expect(app.texts()).toEqual([LOCKED.body.message]);
  });
});

describe('an interceptor further in', () => {
  const RETHROWN = {
    'a string': [() => 'Try later, please.', 'Try later, please.'],
    'an Error': [() => new Error('Try later, please.'), 'Try later, please.'],
    'a wrapper': [
      (cause) => new Error('Wrapped', { cause }),
      'Something went wrong on the server. Try again later.',
    ],
    nothing: [() => undefined, 'Something went wrong. If it keeps happening, reload the page.'],
  } as const;

  for (const [name, [rethrow, says]] of Object.entries(RETHROWN)) {
    it(`that rethrows ${name} leaves the failure its alert`, async () => {
      const app = await start((request, next) =>
        next(request).pipe(catchError((error) => throwError(() => rethrow(error)))),
      );
      await app.exchange('/a', { status: 500 });
      expect(shown()).toEqual([says]);
      await app.exchange('/a');
      expect(shown()).toEqual([]);
    });
  }

  for (const silent of [true, false]) {
    it(`whose ${silent ? 'silent' : 'reported'} token refresh is refused gives the one sign-in alert`, async () => {
      let refresh$;
      const app = await start((request, next) => {
        const http = inject(HttpClient);
        if (request.url === '/token') return next(request);
        return (refresh$ ??= http
          .post('/token', {}, { context: alertContext({ silent }) })
          .pipe(share()));
      });
      for (const url of ['/a', '/b', '/c']) app.http.post(url, {}).subscribe(ignore);
      app.server
        .expectOne('/token')
        .flush({ error: 'invalid_grant', error_description: 'Your grant ran out.' }, refusal(400));
      await app.settle();
      expect(shown()).toEqual([SIGN_IN]);
      expect(app.state()[0].count).toBe(1);
    });
  }

  it('whose refresh went past us gives it too, while a sign-in form keeps its own words', async () => {
    const error = { error: 'invalid_grant', error_description: 'The password is wrong.' };
    const app = await start(() =>
      throwError(
        () => new HttpErrorResponse({ status: 400, url: 'https://id.example/token', error }),
      ),
    );
    for (const url of ['/a', 'https://id.example/token']) app.http.post(url, {}).subscribe(ignore);
    expect<unknown>(app.texts()).toEqual(['The password is wrong.', SIGN_IN]);
  });
});

describe('a retry', () => {
  it('of a POST is known by a key, by its body as it was sent, or by the same file', async () => {
    const app = await start();
    const post = (body: unknown, status: number) => {
      app.http.post('/a', body).subscribe(ignore);
      app.server.expectOne('/a').flush(null, refusal(status));
      return app.state().length;
    };
    const file = new File(['x'], 'x.txt');
    const form = (value: File) => {
      const data = new FormData();
      data.append('file', value);
      return data;
    };
    const draft = { text: '' };

    expect([
      post(form(file), 413),
      post(form(new File(['y'], 'y.txt')), 200),
      post(form(file), 200),
    ]).toEqual([1, 1, 0]);
    expect([post(draft, 422), post(Object.assign(draft, { text: 'Hi' }), 200)]).toEqual([1, 1]);
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    expect(post(draft, 200)).toBe(0);
  });

  it('by the user is announced again, even in the same words', async () => {
    const app = await start();
    for (let round = 0; round < 2; round++) {
      app.log.length = 0;
      document.body.click();
      app.http.post('/in', { round }).subscribe(ignore);
      app.server.expectOne('/in').flush('Wrong password', refusal(401));
    }
    expect(app.log.map(({ type }) => type)).toEqual([
      httpRequestFailed.type,
      deleteAlert.type,
      addAlert.type,
    ]);
  });

  it('that is silent and fails leaves the alert that there is', async () => {
    const app = await start();
    await app.exchange('/a', LOCKED);
    await app.exchange('/a', { status: 500, silent: true });
    expect(app.texts()).toEqual([LOCKED.body.message]);
  });
});

describe('the options of withHttpErrors', () => {
  it('read is asked first, also for a 5xx, and may inject', async () => {
    const read = (body) =>
      inject(HttpClient) && body?.fault ? { text: body.fault, traceId: 't1' } : undefined;
    const app = await startHttpApp({ features: [withHttpErrors({ read })] });
    await app.exchange('/a', { status: 500, body: { fault: 'The ledger is closed.' } });
    await app.exchange('/b', LOCKED);
    expect(app.texts()).toEqual([LOCKED.body.message, 'The ledger is closed.']);
    expect(app.log[0]).toEqual(
      jasmine.objectContaining({ failure: jasmine.objectContaining({ traceId: 't1' }) }),
    );
  });

  it('codes and fieldLabel word the alert and its fields', async () => {
    const codes = { EMAIL_EXISTS: 'That address has an account.' };
    const fieldLabel = (field: string) => (field === 'dob' ? 'Date of birth' : undefined);
    const app = await startHttpApp({ features: [withHttpErrors({ codes, fieldLabel })] });
    await app.exchange('/a', { status: 409, body: { code: 'EMAIL_EXISTS', message: 'dup' } });
    await app.exchange('/b', { status: 422, body: { errors: { dob: ['is in the future'] } } });
    expect<unknown>(app.texts()).toEqual([
      jasmine.stringMatching(/^Date of birth.* is in the future/),
      codes.EMAIL_EXISTS,
    ]);
    expect(app.state()[0].fields?.map(({ field }) => field)).toEqual(['dob']);
  });
});
