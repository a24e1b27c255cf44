import {
  ApplicationRef,
  Component,
  type EnvironmentProviders,
  importProvidersFrom,
  inject,
  NgZone,
  provideEnvironmentInitializer,
  type Provider,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  type Action,
  type ActionReducerMap,
  provideStore,
  type RootStoreConfig,
  ScannedActionsSubject,
  Store,
  StoreModule,
} from '@ngrx/store';
import {
  addAlert,
  type Alert,
  type AlertFeature,
  AlertOutlet,
  AlertService,
  alertsSelector,
  type AlertText,
  provideAlerts,
  ɵAlertTexts,
  ɵRuntimeLoader,
} from 'ngrx-alerts';
import { allowHandledRejections } from './handled-rejections';

allowHandledRejections();

// An app starts with the runtime once that has loaded. `late-runtime.spec.ts` takes it away again.
beforeEach(() => ɵRuntimeLoader.fetch());

/** All specs run twice: zoneless under `provideStore()`, and with zone.js under `StoreModule`. */
export const HAS_ZONE = 'Zone' in globalThis;

@Component({
  imports: [AlertOutlet],
  template: '<app-alerts /><app-alerts key="form" />',
})
class BannerAndForm {}

export interface AppOptions<Root> {
  /** Default: a banner and an inline outlet with the key `form`. */
  root?: Type<Root>;
  features?: AlertFeature[];
  providers?: (Provider | EnvironmentProviders)[];
  storeModule?: boolean;
  reducers?: ActionReducerMap<never>;
  storeConfig?: RootStoreConfig<never>;
}

/** Starts an app with a real store and every runtime check on. */
export async function startApp<Root = BannerAndForm>(options: AppOptions<Root> = {}) {
  const { features = [], providers = [], storeModule = HAS_ZONE, reducers = {} } = options;
  const config = {
    runtimeChecks: {
      strictStateImmutability: true,
      strictActionImmutability: true,
      strictStateSerializability: true,
      strictActionSerializability: true,
      strictActionTypeUniqueness: true,
      strictActionWithinNgZone: HAS_ZONE,
    },
    ...options.storeConfig,
  } as RootStoreConfig<object>;
  /** Every action but NgRx's own, in order. */
  const log: Action[] = [];

  TestBed.configureTestingModule({
    providers: [
      HAS_ZONE ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
      storeModule
        ? importProvidersFrom(StoreModule.forRoot(reducers, config))
        : provideStore(reducers, config),
      provideEnvironmentInitializer(() => {
        inject(ScannedActionsSubject).subscribe((action) => {
          if (!action.type.startsWith('@ngrx/')) log.push(action);
        });
      }),
      provideAlerts(...features),
      ...providers,
    ],
  });
  const fixture = TestBed.createComponent((options.root ?? BannerAndForm) as Type<Root>);
  fixture.autoDetectChanges();
  const store = TestBed.inject(Store);
  const inZone = <T>(work: () => T) => TestBed.inject(NgZone).run(work);

  const state = store.selectSignal(alertsSelector);
  const words = (text?: AlertText) => TestBed.inject(ɵAlertTexts).text(text);

  const settle = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    await TestBed.inject(ApplicationRef).whenStable();
  };
  const dispatch = async (...actions: Action[]) => {
    inZone(() => actions.forEach((action) => store.dispatch(action)));
    await settle();
  };
  await settle();

  return {
    fixture,
    root: fixture.componentInstance,
    store,
    log,
    alerts: TestBed.inject(AlertService),
    state,
    /** The text of each alert in the store, in words. */
    texts: () => state().map(({ text }) => text && words(text)),
    words,
    inZone,
    settle,
    dispatch,
    raise: (...alerts: Alert[]) => dispatch(...alerts.map((alert) => addAlert({ alert }))),
  };
}

export type TestApp = Awaited<ReturnType<typeof startApp>>;
