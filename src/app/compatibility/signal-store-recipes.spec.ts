import { TestBed } from '@angular/core/testing';
import { Dispatcher } from '@ngrx/signals/events';
import { withHttpErrors } from 'ngrx-alerts';
import { BookStore } from '../../spec-support/recipes/signal-store';
import { BookEventsStore, saveFailed } from '../../spec-support/recipes/signal-store-events';
import { shown } from '../../spec-support/screen';
import { startHttpApp } from '../failures/start-http-app.spec';

const start = () =>
  startHttpApp({ features: [withHttpErrors()], providers: [BookStore, BookEventsStore] });

describe('the recipe for a SignalStore', () => {
  it('shows one alert for a failure, which its success replaces', async () => {
    const app = await start();
    for (const [status, says] of [
      [423, 'Not saved It is locked.'],
      [200, 'Saved'],
    ] as const) {
      TestBed.inject(BookStore).save({});
      app.server.expectOne('/api/book').flush('It is locked.', { status, statusText: 'Whatever' });
      await app.settle();
      expect(shown()).toEqual([says]);
    }
  });

  it('shows the error of an event', async () => {
    const app = await start();
    TestBed.inject(BookEventsStore);
    app.inZone(() => TestBed.inject(Dispatcher).dispatch(saveFailed(new Error('It is locked.'))));
    await app.settle();
    expect(shown()).toEqual(['It is locked.']);
  });
});
