import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import {
  AlertOutlet,
  alertsInterceptor,
  provideAlerts,
  withAlertRouting,
  withCollapsedToasts,
  withHttpErrorsAsync,
} from 'ngrx-alerts';
import { attach } from './attach';
import { connectHttp } from './http-driver';
import { start } from './start';

const providers = [
  provideRouter([]),
  provideHttpClient(withInterceptors([alertsInterceptor])),
  provideStore(),
  provideAlerts(withHttpErrorsAsync(), withAlertRouting(), withCollapsedToasts()),
];

start(providers, () => {
  attach(AlertOutlet);
  return connectHttp();
});
