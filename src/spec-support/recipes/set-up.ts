import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { type ApplicationConfig, Component, inject } from '@angular/core';
import { provideStore } from '@ngrx/store';
import {
  AlertOutlet,
  AlertService,
  alertsInterceptor,
  provideAlerts,
  withHttpErrors,
} from 'ngrx-alerts';

export const appConfig: ApplicationConfig = {
  providers: [
    provideStore(),
    provideHttpClient(withInterceptors([alertsInterceptor])),
    provideAlerts(withHttpErrors()),
  ],
};

@Component({
  selector: 'app-root',
  imports: [AlertOutlet],
  template: `
    <app-alerts types="danger warning" />
    <button (click)="alerts.success('Saved')">Save</button>
  `,
})
export class App {
  protected readonly alerts = inject(AlertService);
}
