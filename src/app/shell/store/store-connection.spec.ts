import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import {
  createEnvironmentInjector,
  EnvironmentInjector,
  importProvidersFrom,
  inject,
  provideEnvironmentInitializer,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideMockActions } from '@ngrx/effects/testing';
import {
  type Action,
  createReducer,
  provideState,
  provideStore,
  Store,
  StoreModule,
} from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import { MockStore, provideMockStore } from '@ngrx/store/testing';
import {
  addAlert,
  AlertService,
  alertsReducer,
  alertsSelector,
  getAlertSelectors,
  alertsInterceptor,
  provideAlerts,
  type StoredAlert,
  withHttpErrors,
  withStateKey,
} from 'ngrx-alerts';
import { type InboxSource, withInbox } from 'ngrx-alerts/inbox';
import { withProgress } from 'ngrx-alerts/progress';
import { NEVER, throwError } from 'rxjs';
import { control, shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';

const list = createReducer<string[]>([]);
const saved: { initialState: object } = { initialState: { todos: ['saved'] } };
const stored: StoredAlert = { id: 'a', alertKey: 'toast', alertType: 'info', count: 1, text: 'Hi' };

function start(...providers: unknown[]) {
  TestBed.configureTestingModule({ providers });
  return TestBed.inject(Store).selectSignal((state) => state);
}

function enterLazyRoute(...providers: ReturnType<typeof provideState>[]) {
  createEnvironmentInjector(providers, TestBed.inject(EnvironmentInjector));
}

describe("the initial state of the app's features", () => {
  for (const devtools of [[], [provideStoreDevtools()]]) {
    const how = devtools.length ? ', with DevTools' : '';
    const alerts = provideAlerts(withInbox(), withProgress());

    it(`reaches a provideState() that is listed after us${how}`, () => {
      const state = start(provideStore({}, saved), alerts, provideState('todos', list), devtools);
      expect(state().todos).toEqual(['saved']);
    });

    it(`reaches a forFeature() that is listed after us${how}`, () => {
      const state = start(
        importProvidersFrom(StoreModule.forRoot({}, saved)),
        alerts,
        importProvidersFrom(StoreModule.forFeature('todos', list)),
        devtools,
      );
      expect(state().todos).toEqual(['saved']);
    });

    it(`waits through our actions for a lazy route${how}`, () => {
      const state = start(provideStore({}, saved), alerts, devtools);
      TestBed.inject(AlertService).success('Meanwhile').dismiss();
      enterLazyRoute(provideState('todos', list));
      expect(state().todos).toEqual(['saved']);
    });
  }
});

describe('an app with an "alerts" slice of its own', () => {
  const CLASH = /both use the state's key "alerts".*withStateKey/;

  for (const initial of [[], [{ id: 'storm' }], { ids: [] }]) {
    const own = createReducer(initial);
    for (const [place, providers] of Object.entries({
      'the root': [provideStore({ alerts: own }), provideAlerts()],
      'an earlier feature': [provideStore(), provideState('alerts', own), provideAlerts()],
      'a later feature': [provideStore(), provideAlerts(), provideState('alerts', own)],
    })) {
      it(`is told of the clash, for ${JSON.stringify(initial)} in ${place}`, () => {
        let app: EnvironmentInjector | undefined;
        const keepApp = provideEnvironmentInitializer(() => (app = inject(EnvironmentInjector)));
        expect(() => start(keepApp, providers)).toThrowError(CLASH);
        // Nobody else destroys an app that did not start.
        app?.destroy();
      });
    }
  }

  it('is told of the clash when its reducer reads the id of every action', () => {
    const own = (ids: string[] = [], { type, id }: Action & { id?: string }) =>
      type === 'remove' ? ids.filter((each) => each !== id) : ids;
    start(provideStore(), provideAlerts());
    expect(() => enterLazyRoute(provideState('alerts', own))).toThrowError(CLASH);
  });

  it('is told of the clash when a lazy route brings the slice', () => {
    start(provideStore(), provideAlerts());
    expect(() => enterLazyRoute(provideState('alerts', list))).toThrowError(CLASH);
  });

  it('keeps its slice untouched, with ours under another key', async () => {
    const own = { ids: ['storm'] };
    const app = await startApp({
      reducers: { alerts: createReducer(own) } as never,
      features: [withStateKey('notices')],
    });
    const { alertsSelector, selectAlertsByKey } = getAlertSelectors('notices');
    await app.raise({ text: 'Ours', alertKey: 'form' });
    expect(shown()).toEqual(['Ours']);
    expect(app.store.selectSignal(selectAlertsByKey('form'))().length).toBe(1);

    control('Close').click();
    expect(app.store.selectSignal(alertsSelector)()).toEqual([]);
    expect(app.store.selectSignal((state) => state.alerts)()).toBe(own);
  });

  it('is not an app that lists our reducer inside one of its own', () => {
    const wrapped = (alerts: StoredAlert[] | undefined, action: Action) =>
      alertsReducer(alerts, { ...action });
    const state = start(
      provideStore({}, { initialState: { alerts: [] } as object }),
      provideAlerts(),
      provideState('alerts', wrapped),
    );
    TestBed.inject(Store).dispatch(addAlert({ alert: { text: 'Once' } }));
    expect(state().alerts.length).toBe(1);
  });
});

describe("in an app's own specs", () => {
  afterEach(() => alertsSelector.clearResult());

  it('a mocked alertsSelector is drawn, and follows refreshState()', () => {
    start(
      provideMockStore({ selectors: [{ selector: alertsSelector, value: [stored] }] }),
      provideAlerts(),
    );
    TestBed.tick();
    expect(shown()).toEqual(['Hi']);

    alertsSelector.setResult([{ ...stored, text: 'Bye' }]);
    TestBed.inject(MockStore).refreshState();
    TestBed.tick();
    expect(shown()).toEqual(['Bye']);
  });

  it('a mock store takes every feature, and the inbox leaves its source alone', async () => {
    const load = jasmine.createSpy();
    const source = { load } as unknown as InboxSource;
    start(
      provideMockStore(),
      provideAlerts(withInbox({ source }), withHttpErrors(), withProgress({ http: true })),
    );
    await new Promise((resolve) => setTimeout(resolve));
    expect(load).not.toHaveBeenCalled();
  });

  it('mocked Actions do not cut our effects off', () => {
    const state = start(
      provideStore(),
      provideMockActions(NEVER),
      provideAlerts(withHttpErrors()),
      provideHttpClient(withInterceptors([alertsInterceptor, () => throwError(() => 'No')])),
    );
    TestBed.inject(HttpClient)
      .get('/a')
      .subscribe({ error: () => undefined });
    expect(state().alerts.length).toBe(1);
  });
});
