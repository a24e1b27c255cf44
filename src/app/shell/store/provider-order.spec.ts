import {
  ApplicationRef,
  DestroyRef,
  importProvidersFrom,
  inject,
  Injectable,
  NgModule,
  NgZone,
  provideEnvironmentInitializer,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Actions,
  createEffect,
  EffectsModule,
  ofType,
  provideEffects,
  ROOT_EFFECTS_INIT,
} from '@ngrx/effects';
import { provideStore, Store, StoreModule } from '@ngrx/store';
import { provideStoreDevtools } from '@ngrx/store-devtools';
import { addAlert, alertsSelector, errorAlert, provideAlerts, withHttpErrors } from 'ngrx-alerts';
import { selectInboxEntries, withInbox } from 'ngrx-alerts/inbox';
import { mergeMap, tap } from 'rxjs';
import { useFakeTime } from '../../../spec-support/fake-time';
import { HAS_ZONE } from '../../../spec-support/test-app';

@Injectable()
class StartUpEffects {
  private readonly actions$ = inject(Actions);
  readonly heard: string[] = [];

  readonly listen = createEffect(
    () =>
      this.actions$.pipe(
        ofType(ROOT_EFFECTS_INIT, '[App] Init'),
        tap(({ type }) => this.heard.push(type)),
      ),
    { dispatch: false },
  );
  readonly welcome = createEffect(() =>
    this.actions$.pipe(
      ofType(ROOT_EFFECTS_INIT),
      mergeMap(() => [
        addAlert({ alert: { text: 'Welcome', alertType: 'info' } }),
        addAlert({ alert: errorAlert(new Error('No')) }),
      ]),
    ),
  );

  ngrxOnInitEffects() {
    return { type: '[App] Init' };
  }
}

const alerts = provideAlerts(withHttpErrors(), withInbox());

@NgModule({ providers: [alerts] })
class AlertsModule {}

const modules = {
  store: StoreModule.forRoot({}),
  effects: EffectsModule.forRoot([StartUpEffects]),
  alerts: AlertsModule,
};
const providers = { store: provideStore(), effects: provideEffects(StartUpEffects), alerts };

const ORDERS = [
  ['store', 'effects', 'alerts'],
  ['store', 'alerts', 'effects'],
  ['effects', 'store', 'alerts'],
  ['effects', 'alerts', 'store'],
  ['alerts', 'store', 'effects'],
  ['alerts', 'effects', 'store'],
] as const;

const STYLES = {
  providers: (order) => order.map((name) => providers[name]),
  NgModules: (order) => [importProvidersFrom(...order.map((name) => modules[name]))],
  'NgModules and provideAlerts()': (order) =>
    order.map((name) => (name === 'alerts' ? alerts : importProvidersFrom(modules[name]))),
};

async function settle() {
  await new Promise((resolve) => setTimeout(resolve));
  await TestBed.inject(ApplicationRef).whenStable();
}

describe('alerts that effects raise as they start', () => {
  for (const [style, arrange] of Object.entries(STYLES)) {
    for (const order of ORDERS) {
      for (const devtools of [[], [provideStoreDevtools()]]) {
        it(`are kept, timed and announced: ${order.join(', ')} as ${style}${devtools.length ? ', with DevTools' : ''}`, async () => {
          let time!: ReturnType<typeof useFakeTime>;
          TestBed.configureTestingModule({
            providers: [
              // First, because zone.js draws an alert as soon as it is dispatched.
              provideEnvironmentInitializer(() => {
                time = useFakeTime({ settle }, inject(DestroyRef));
              }),
              HAS_ZONE ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
              arrange(order),
              devtools,
            ],
          });
          const store = TestBed.inject(Store);
          const texts = () =>
            store
              .selectSignal(alertsSelector)()
              .map(({ text }) => text as string);
          TestBed.inject(NgZone).run(() => TestBed.inject(ApplicationRef).tick());

          await time.pass(1000);
          expect(texts()).toEqual(['No', 'Welcome']);
          expect(store.selectSignal(selectInboxEntries)().length).toBe(2);
          expect(TestBed.inject(StartUpEffects).heard).toEqual(['[App] Init', ROOT_EFFECTS_INIT]);
          expect(document.querySelector('[aria-live=polite]')?.textContent).toBe(
            'Information: Welcome',
          );
          await time.pass(4100);
          expect(texts()).toEqual(['No']);
        });
      }
    }
  }
});
