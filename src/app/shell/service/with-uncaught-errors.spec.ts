import { HttpErrorResponse } from '@angular/common/http';
import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type AlertFeature, withHttpErrors, withUncaughtErrors } from 'ngrx-alerts';
import { shown } from '../../../spec-support/screen';
import { captureWarnings } from '../../../spec-support/warnings';
import { startHttpApp } from '../../failures/start-http-app.spec';

const GENERIC = 'Something went wrong. If it keeps happening, reload the page.';

class AppHandler implements ErrorHandler {
  readonly logged: unknown[] = [];

  handleError(error: unknown) {
    this.logged.push(error);
  }
}

async function start(...features: AlertFeature[]) {
  const app = await startHttpApp({
    features: [withUncaughtErrors(), ...features],
    providers: [{ provide: ErrorHandler, useClass: AppHandler }],
  });
  const handler = TestBed.inject(ErrorHandler) as AppHandler;
  const escape = async (...errors: unknown[]) => {
    for (const error of errors) handler.handleError(error);
    await app.settle();
  };
  return { ...app, handler, escape };
}

describe('withUncaughtErrors', () => {
  it("shows one generic alert, and the app's handler still gets each error", async () => {
    const app = await start();
    const errors = [new Error('secret'), 'text', null];
    await app.escape(...errors);
    expect(shown()).toEqual([GENERIC]);
    expect(app.handler.logged).toEqual(errors);
  });

  it('adds nothing to a failed request that was shown or silenced, even in a wrapper', async () => {
    const app = await start(withHttpErrors());
    const failed = await app.exchange('/a', { status: 400, body: 'Not so' });
    const silent = await app.exchange('/b', { status: 500, silent: true });
    await app.escape(failed, silent, new Error('Resource failed', { cause: failed }));
    expect(shown()).toEqual(['Not so']);
    expect(app.state().length).toBe(1);
  });

  it('describes a failed request that went past the interceptor', async () => {
    const app = await start(withHttpErrors());
    await app.escape(new HttpErrorResponse({ status: 400, error: 'Not so' }));
    expect(shown()).toEqual(['Not so']);
  });

  it('words a failed request when nothing else does', async () => {
    captureWarnings();
    const app = await start();
    await app.escape(await app.exchange('/a', { status: 400 }));
    expect(shown()).toEqual(['The server did not accept the request.']);
  });

  it("ignores the browser's note about a ResizeObserver", async () => {
    const app = await start();
    await app.escape(new Error('ResizeObserver loop completed with undelivered notifications.'));
    expect(app.log).toEqual([]);
  });

  it('comes to rest when showing the alert removes it and throws again', async () => {
    const app = await start();
    app.store.subscribe(() => {
      if (!app.state().length) return;
      app.alerts.clear();
      app.handler.handleError(new Error('again'));
    });
    await app.escape(new Error('first'));
    expect(app.handler.logged.length).toBe(6);
  });
});
