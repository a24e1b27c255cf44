import { inject, signal } from '@angular/core';
import { createAction } from '@ngrx/store';
import { alertOn, AlertOutlet, AlertService, alertWhile } from 'ngrx-alerts';
import { attach } from './attach';
import { connectHttp } from './http-driver';
import { NG_ADD_PROVIDERS } from './ng-add-providers';
import { start } from './start';

const failed = alertOn(createAction('[Orders] Failed'), 'danger');

start(NG_ADD_PROVIDERS, () => {
  attach(AlertOutlet);
  // An app that has effects already pays for their runner, so this one does without.
  failed().subscribe();
  alertWhile(signal(null), 'danger');
  const alerts = inject(AlertService);
  return { ...connectHttp(), clear: () => alerts.clear() };
});
