import { provideEffects } from '@ngrx/effects';
import { createAction, props } from '@ngrx/store';
import { alertContext, type AlertContextOptions, alertOn, withHttpErrors } from 'ngrx-alerts';
import { shown } from '../../spec-support/screen';
import { startHttpApp } from './start-http-app.spec';

const saving = createAction('[Handed] Saving');
const failed = createAction('[Handed] Failed', props<{ error?: string }>());
const LOCKED = 'The book is locked.';

async function start() {
  const id = 'save';
  const effects = {
    saving: alertOn(saving, 'info', { id, text: 'Saving…' }),
    failed: alertOn(failed, 'danger', { id, title: 'Not saved' }),
  };
  const app = await startHttpApp({
    storeModule: false,
    features: [withHttpErrors()],
    providers: [provideEffects(effects)],
  });
  const save = (body: string, toAction, options: AlertContextOptions = {}) =>
    app.inZone(() =>
      app.http
        .put('/a', body, { context: alertContext({ retry: true, ...options }) })
        .subscribe({ error: (error) => app.store.dispatch(toAction(error)) }),
    );
  return { ...app, save };
}

for (const [name, toAction] of Object.entries({
  'its message': ({ message }) => failed({ error: message }),
  'no error': () => failed({}),
})) {
  describe(`a failure action with ${name}, after a wait for Retry,`, () => {
    for (const [options, left] of [
      [{ topic: 'book' }, []],
      [{}, ['One of your changes may not have been saved.']],
    ] as const) {
      it(`does not say "Not saved" when the next save succeeds, with ${JSON.stringify(options)}`, async () => {
        const app = await start();
        app.save('v1', toAction, options);
        app.answerAll(503);
        await app.settle();
        document.body.click();
        app.save('v2', toAction, options);
        app.answerAll(200);
        await app.settle();
        expect<unknown>(shown()).toEqual(left);
      });
    }

    it('raises nothing when the user gives up, and ends "Saving…"', async () => {
      const app = await start();
      await app.dispatch(saving());
      app.save('v1', toAction);
      app.answerAll(503);
      await app.press('Close');
      expect(app.state()).toEqual([]);
    });
  });
}

describe('in the task in which the app gets an error', () => {
  it('its first plain text is the title of the one alert, and the next an alert of its own', async () => {
    const app = await start();
    app.send('PUT /a').answer(423, LOCKED);
    for (const text of ['Not saved', 'Out of ink']) app.alerts.error(text);
    expect<unknown>(app.state().map(({ title, text }) => [title, text])).toEqual([
      [undefined, 'Out of ink'],
      ['Not saved', LOCKED],
    ]);
  });

  it('another error is an alert of its own', async () => {
    const app = await start();
    app.send('PUT /a').answer(423, LOCKED);
    await app.dispatch(failed({ error: 'Out of ink' }));
    expect(app.texts()).toEqual(['Out of ink', LOCKED]);
  });
});

describe('in a later task', () => {
  it('a plain text is an alert of its own', async () => {
    const app = await start();
    await app.exchange('/a', { status: 423, body: LOCKED });
    app.alerts.error('Not saved');
    expect(app.texts()).toEqual(['Not saved', LOCKED]);
  });

  it("a generated client's error is known by its status and body", async () => {
    const app = await start();
    await app.exchange('/a', { status: 423, body: { message: LOCKED } });
    for (const message of [LOCKED, 'The shelf is locked.']) {
      const response = JSON.stringify({ message });
      app.alerts.error(Object.assign(new Error('Failed'), { status: 423, response }), {
        title: 'No',
      });
    }
    expect<unknown>(app.state().map(({ title, text, count }) => [title, text, count])).toEqual([
      ['No', 'The shelf is locked.', 1],
      ['No', LOCKED, 1],
    ]);
  });
});
