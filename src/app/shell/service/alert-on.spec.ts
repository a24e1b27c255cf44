import { HttpErrorResponse } from '@angular/common/http';
import { ErrorHandler, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideEffects } from '@ngrx/effects';
import { provideMockActions } from '@ngrx/effects/testing';
import { type Action, createActionGroup, emptyProps, props } from '@ngrx/store';
import {
  addAlert,
  type Alert,
  alertOn,
  clearAlerts,
  errorAlert,
  provideAlerts,
  withAlertConfig,
} from 'ngrx-alerts';
import { type Observable, of } from 'rxjs';
import { shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';
import { captureWarnings } from '../../../spec-support/warnings';
import { startRoutedApp } from '../../routing/start-routed-app.spec';

const Books = createActionGroup({
  source: 'Books',
  events: {
    saved: props<{ title: string }>(),
    renamed: props<{ title: string; former: string }>(),
    failed: props<{ error: unknown }>(),
    refused: emptyProps(),
  },
});

const added = (alert: Alert) => addAlert({ alert });
const saved = alertOn(Books.saved, 'success', ({ title }) => `Saved ${title}`);
const dune = Books.saved({ title: '<b>Dune</b>' });
const savedDune = added({ alertType: 'success', text: 'Saved <b>Dune</b>' });

function collect(actions$: Observable<Action>) {
  const log: Action[] = [];
  actions$.subscribe((action) => log.push(action));
  return log;
}

describe('alertOn', () => {
  it('raises an alert for its action and no other, as text', async () => {
    const app = await startApp({ storeModule: false, providers: [provideEffects({ saved })] });
    await app.dispatch(Books.refused(), dune);
    expect(app.log).toEqual([Books.refused(), dune, savedDune]);
    expect(shown()).toEqual(['Saved <b>Dune</b>']);
  });

  it('takes a text, a pair, a partial alert, or null from a function', () => {
    const raised = (content) => collect(alertOn(Books.saved, 'info', content)(of(dune)));
    expect(raised('Done')).toEqual([added({ alertType: 'info', text: 'Done' })]);
    expect(raised(['DONE', [1]])).toEqual([added({ alertType: 'info', text: ['DONE', [1]] })]);
    expect(raised({ title: 'Done', alertKey: 'book' })).toEqual([
      added({ alertType: 'info', title: 'Done', alertKey: 'book' }),
    ]);
    expect(raised(() => null)).toEqual([]);
  });

  it('infers the action of a list, and refuses a property that one of them lacks', () => {
    const both = alertOn([Books.saved, Books.renamed], 'info', ({ title }) => title);
    // @ts-expect-error -- Only `renamed` has it.
    alertOn([Books.saved, Books.renamed], 'info', ({ former }) => former);
    // @ts-expect-error -- It is called `title`.
    alertOn(Books.saved, 'info', ({ name }) => name);
    expect(collect(both(of(dune, Books.renamed({ title: 'B', former: 'A' })))).length).toBe(2);
  });

  it("takes a danger alert's words from the action's error, unless it has its own", async () => {
    const error = new HttpErrorResponse({ status: 409, error: { message: 'It was changed.' } });
    const app = await startApp();
    const shownFor = async (content?: Alert | string, action: Action = Books.failed({ error })) => {
      const effect = alertOn([Books.failed, Books.refused], 'danger', content);
      await app.dispatch(clearAlerts(), ...collect(effect(of(action))));
      return shown();
    };

    expect(await shownFor()).toEqual(['It was changed.']);
    expect(await shownFor({ title: 'Not saved' })).toEqual(['Not saved It was changed.']);
    expect(await shownFor('Mine')).toEqual(['Mine']);
    expect(await shownFor({ message: '<b>Mine</b>' })).toEqual(['Mine']);
    expect(await shownFor({ title: 'Not allowed' }, Books.refused())).toEqual(['Not allowed']);
    expect(await shownFor(undefined, Books.failed({ error: 'Out of ink' }))).toEqual([
      'Out of ink',
    ]);
  });

  it("words a default by the app's labels", async () => {
    const app = await startApp({
      storeModule: false,
      features: [withAlertConfig({ labels: { unexpectedError: 'Hoppla' } })],
      providers: [provideEffects({ refused: alertOn(Books.refused, 'danger') })],
    });
    await app.dispatch(Books.refused());
    expect(shown()).toEqual(['Hoppla']);
  });

  it('reports a function that throws, and lives on however often it does', async () => {
    const handleError = jasmine.createSpy();
    const fragile = alertOn(Books.saved, 'info', ({ title }) => JSON.parse(title));
    const app = await startApp({
      storeModule: false,
      providers: [
        provideEffects({ fragile }),
        { provide: ErrorHandler, useValue: { handleError } },
      ],
    });
    await app.dispatch(...Array.from({ length: 12 }, () => dune), Books.saved({ title: '"Fine"' }));
    expect(handleError).toHaveBeenCalledTimes(12);
    expect(shown()).toEqual(['Fine']);
  });

  it('works in a lazy route, once however often that is entered', async () => {
    const children = [
      { path: '', children: [], providers: [provideEffects({ saved }), provideAlerts()] },
    ];
    const app = await startRoutedApp('/a', { storeModule: false }, [
      { path: 'books', loadChildren: async () => children },
    ]);
    for (const url of ['/books', '/a', '/books']) await app.go(url);
    await app.dispatch(dune);
    expect(app.log).toEqual([dune, savedDune]);
  });

  @Injectable()
  class BookEffects {
    readonly saved$ = alertOn(Books.saved, 'success', ({ title }) => `Saved ${title}`);
  }

  it('works as a member of an effects class', async () => {
    const app = await startApp({ storeModule: false, providers: [provideEffects(BookEffects)] });
    await app.dispatch(dune);
    expect(app.log).toEqual([dune, savedDune]);
  });

  it('works under provideMockActions, with no store', () => {
    TestBed.configureTestingModule({
      providers: [BookEffects, provideMockActions(of(dune, Books.refused()))],
    });
    expect(collect(TestBed.inject(BookEffects).saved$())).toEqual([savedDune]);
    expect(collect(TestBed.runInInjectionContext(saved))).toEqual([savedDune]);
    expect(collect(TestBed.runInInjectionContext(alertOn(Books.refused, 'danger'))).length).toBe(1);
  });
});

describe('errorAlert', () => {
  const error = new HttpErrorResponse({
    status: 422,
    url: '/a?token=secret',
    error: { errors: { email: ['is taken'] } },
  });

  it('gives equal plain alerts for equal errors, and another id for another body', () => {
    const alert = errorAlert(error, { title: 'Not saved', alertKey: undefined });
    const equal = new HttpErrorResponse({ status: 422, error: structuredClone(error.error) });
    const other = new HttpErrorResponse({ status: 422, error: 'Sold out' });
    expect(alert).toEqual(JSON.parse(JSON.stringify(errorAlert(equal, { title: 'Not saved' }))));
    expect(errorAlert(other, { title: 'Not saved' }).id).not.toBe(alert.id);
    expect(JSON.stringify(alert)).not.toMatch(/secret|taken/);
  });

  it("gets the error's own words and fields once it is dispatched, and then counts repeats", async () => {
    const app = await startApp();
    await app.raise(errorAlert(error, { title: 'Not saved' }), {
      ...errorAlert(error),
      title: 'Not saved',
    });
    expect(shown()).toEqual(['×2 Not saved Email is taken']);
    expect(app.state().map(({ fields }) => fields)).toEqual([
      [{ field: 'email', message: 'is taken' }],
    ]);
  });

  it('takes the place of the alert with its id, and counts once', async () => {
    const app = await startApp();
    const ref = app.alerts.info('Saving', { id: 'save' });
    for (const thrown of [error, new TypeError('x is undefined')]) {
      await app.raise(errorAlert(thrown, { id: 'save' }));
      expect(app.state().map(({ id, count }) => [id, count])).toEqual([['save', 1]]);
    }
    ref.dismiss();
    expect(app.state()).toEqual([]);
  });

  it('has words for anything', async () => {
    const app = await startApp();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const thrown = [undefined, null, 0, {}, new Error(''), Symbol('odd'), 1n, proxy];
    await app.raise(...thrown.map((each) => errorAlert(each)));
    expect(shown()).toEqual([jasmine.stringMatching(/^×8 Something went wrong/)]);
  });

  it('is named when addAlert is given the response itself', () => {
    const warnings = captureWarnings();
    for (const alert of [error, { text: error }, { message: error }]) added(alert as never);
    expect(warnings().filter((warning) => warning.includes('errorAlert(error)')).length).toBe(3);
  });
});
