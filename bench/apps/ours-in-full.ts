import { inject } from '@angular/core';
import { provideStore } from '@ngrx/store';
import { AlertOutlet, AlertService, provideAlerts } from 'ngrx-alerts';
import { attach } from './attach';
import { start } from './start';

start([provideStore(), provideAlerts()], () => {
  attach(AlertOutlet);
  const alerts = inject(AlertService);
  return { error: (text) => alerts.error(text) };
});
