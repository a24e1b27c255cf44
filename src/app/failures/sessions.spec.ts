import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { type Action, createAction } from '@ngrx/store';
import { httpRequestFailed, resetAlerts, withHttpErrors } from 'ngrx-alerts';
import { selectInboxEntries, withInbox } from 'ngrx-alerts/inbox';
import { undoOn, UndoService } from 'ngrx-alerts/undo';
import { catchError, EMPTY, filter, map, mergeMap } from 'rxjs';
import { resetOn } from '../../spec-support/reset-on';
import { startHttpApp } from './start-http-app.spec';

const logout = createAction('[Session Spec] Logout');
const deleteClicked = createAction('[Session Spec] Delete Clicked');
const RETRY = { retry: true };

const toInitial = resetOn(logout.type);
const toEmpty = (reducer) => (state, action) =>
  action.type === logout.type ? { ...state, alerts: [] } : reducer(state, action);
const copying = (reducer) => (state, action) => structuredClone(reducer(state, action));

const start = (metaReducer: unknown = toInitial, effects = {}) =>
  startHttpApp({
    storeModule: false,
    storeConfig: { metaReducers: [metaReducer as never] },
    features: [withHttpErrors(), withInbox()],
    providers: [provideEffects(effects)],
  });

const ENDS: [string, unknown, Action][] = [
  ['resetAlerts', toInitial, resetAlerts()],
  ['a reset of the store', toInitial, logout()],
  ["the app's own empty slice", toEmpty, logout()],
];

for (const [name, metaReducer, end] of ENDS) {
  describe(`after ${name}`, () => {
    it('a write that was under way is not offered to the next user, and raises nothing', async () => {
      const app = await start(metaReducer);
      await app.dispatch({ type: 'Anything' });
      const [draft, other] = ['PUT /draft', 'PUT /b'].map((line) =>
        app.send(line, 'x', { ...RETRY, success: 'Saved' }),
      );
      await app.dispatch(end);
      app.alerts.error(draft.answer(503), { title: 'Your draft' });
      other.answer(200);
      expect([draft.ends.length, app.state()]).toEqual([1, []]);
    });

    it('waiting callers have their errors, and a resend is cut off', async () => {
      const app = await start(metaReducer);
      const writes = ['v1', 'v2'].map((body) => app.send('PUT /a', body, RETRY));
      for (const { answer } of writes) answer(503);
      await app.press('Retry');
      await app.dispatch(end);
      expect([writes.map(({ ends }) => ends.length), app.answerAll(200), app.state()]).toEqual([
        [1, 1],
        [],
        [],
      ]);
    });

    it('a 401 still shows, and so does the failure of a new request', async () => {
      const app = await start(metaReducer);
      const old = app.send('GET /a');
      await app.dispatch({ type: 'Anything' }, end);
      old.answer(401);
      app.send('GET /b').answer(409, 'It is new.');
      expect<unknown>(app.texts()).toEqual(['It is new.', jasmine.stringMatching(/Sign in/)]);
    });
  });
}

describe('a session', () => {
  it('does not end because a meta-reducer copies the state', async () => {
    const app = await start(copying);
    const { answer } = app.send('GET /a');
    await app.dispatch({ type: 'Anything' }, { type: 'More' });
    answer(500);
    expect(app.state().length).toBe(1);
  });

  it('begins with what an effect sends for the reset', async () => {
    const reload = createEffect(
      (actions$ = inject(Actions), http = inject(HttpClient)) =>
        actions$.pipe(
          ofType(logout),
          mergeMap(() => http.get('/news').pipe(catchError(() => EMPTY))),
        ),
      { functional: true, dispatch: false },
    );
    const app = await start(toInitial, { reload });
    await app.dispatch(logout());
    app.answerAll(500);
    expect(app.state().length).toBe(1);
  });

  it('that a 401 ends keeps that alert', async () => {
    const signOut = createEffect(
      (actions$ = inject(Actions)) =>
        actions$.pipe(
          ofType(httpRequestFailed),
          filter(({ failure }) => failure.status === 401),
          map(() => logout()),
        ),
      { functional: true },
    );
    const app = await start(toInitial, { signOut });
    app.send('GET /b').answer(409, 'It is old.');
    await app.settle();
    app.send('GET /a').answer(401);
    await app.settle();
    expect<unknown>(app.texts()).toEqual([jasmine.stringMatching(/Sign in/)]);
  });

  it('that the store ends commits no Undo, and says so once without its words', async () => {
    const outcome = () => ({ type: 'Outcome' });
    const app = await start(toInitial, {
      offer: undoOn(deleteClicked, 'Secret', outcome, outcome),
    });
    const undo = jasmine.createSpy();
    await app.dispatch(deleteClicked());
    TestBed.inject(UndoService).offer('Secret too', { commit: fail, undo });
    await app.dispatch(logout());
    expect([app.log.filter(({ type }) => type === 'Outcome'), undo.calls.count()]).toEqual([[], 1]);
    expect(app.texts()).toEqual(['Your last changes were not saved.']);
    expect(JSON.stringify(app.store.selectSignal(selectInboxEntries)())).not.toContain('Secret');
  });
});
