import { inject } from '@angular/core';
import { provideStore, Store } from '@ngrx/store';
import { addAlert, clearAlerts, provideAlerts } from 'ngrx-alerts';
import { start } from './start';

start([provideStore(), provideAlerts()], () => {
  const store = inject(Store);
  return {
    error: (text) => store.dispatch(addAlert({ alert: { text } })),
    clear: () => store.dispatch(clearAlerts()),
  };
});
