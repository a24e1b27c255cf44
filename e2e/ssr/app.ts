import { isPlatformBrowser, PlatformLocation } from '@angular/common';
import { HttpClient, provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { Component, inject, PendingTasks, PLATFORM_ID, signal } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { ActivatedRoute, provideRouter, RouterOutlet } from '@angular/router';
import { provideStore } from '@ngrx/store';
import {
  type Alert,
  AlertBox,
  AlertOutlet,
  AlertService,
  alertsInterceptor,
  AlertView,
  provideAlerts,
  withAlertRouting,
  withHttpErrors,
  withLocales,
  withServerMessages,
  withUncaughtErrors,
} from 'ngrx-alerts';
import { withDialogs } from 'ngrx-alerts/dialog';
import { httpInboxSource, InboxButton, withInbox } from 'ngrx-alerts/inbox';
import de from 'ngrx-alerts/locales/de';
import { ProgressBar, withProgress } from 'ngrx-alerts/progress';
import { provideToastr, ToastrService } from 'ngrx-alerts/toastr';

/** What the page does as it is rendered. A test puts it into the query, as JSON. */
export interface Plan {
  alerts?: Alert[];
  serverAlerts?: Alert[];
  clientAlerts?: Alert[];
  toastr?: string;
  failingRequest?: boolean;
  /** A GET for the render, which the page's button sends again. */
  get?: { url: string; transferCache: boolean | { includeHeaders: string[] } };
  /** Milliseconds for which the render stays open. */
  busy?: number;
}

@Component({
  imports: [AlertOutlet],
  template: '<app-alerts key="form" /><button (click)="load()">Load</button>',
})
class PlannedPage {
  private readonly http = inject(HttpClient);
  private readonly plan: Plan = JSON.parse(
    inject(ActivatedRoute).snapshot.queryParams['plan'] ?? '{}',
  );

  constructor() {
    const { plan } = this;
    this.load();
    const oneSided = isPlatformBrowser(inject(PLATFORM_ID)) ? plan.clientAlerts : plan.serverAlerts;
    for (const alert of [...(plan.alerts ?? []), ...(oneSided ?? [])]) {
      inject(AlertService).show(alert);
    }
    if (plan.toastr) inject(ToastrService).info(plan.toastr, '', { timeOut: 600_000 });
    if (plan.failingRequest)
      inject(HttpClient)
        .get('/api/report')
        .subscribe({ error: () => 0 });
    if (plan.busy) setTimeout(inject(PendingTasks).add(), plan.busy);
  }

  protected load() {
    const { url, transferCache } = this.plan.get ?? {};
    if (url) this.http.get(url, { transferCache }).subscribe({ error: () => 0 });
  }
}

@Component({
  selector: 'ssr-root',
  imports: [AlertBox, AlertOutlet, AlertView, InboxButton, ProgressBar, RouterOutlet],
  template: `
    <app-progress-bar />
    <app-inbox-button />
    <app-alerts />
    <app-alert type="primary" text="A box alone" />
    <ng-template appAlertView="greeting" let-alert>Hello, {{ alert.data }}</ng-template>
    <router-outlet />
  `,
})
export class App {}

export const providers = [
  provideClientHydration(),
  provideStore(),
  provideRouter([{ path: '', component: PlannedPage }]),
  provideHttpClient(withFetch(), withInterceptors([alertsInterceptor])),
  provideAlerts(withHttpErrors(), withServerMessages(), withUncaughtErrors(), withAlertRouting()),
  provideAlerts(withDialogs({}), withProgress({ router: true, http: true })),
  provideAlerts(
    withInbox({ source: httpInboxSource({ url: '/inbox', paging: 'nestjs-paginate' }) }),
  ),
  provideAlerts(
    withLocales({ de, ja: () => import('ngrx-alerts/locales/ja') }, () =>
      signal(new URLSearchParams(inject(PlatformLocation).search).get('language')),
    ),
  ),
  provideToastr(),
];
