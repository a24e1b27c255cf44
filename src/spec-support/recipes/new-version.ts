import { DOCUMENT } from '@angular/common';
import { inject, provideEnvironmentInitializer } from '@angular/core';
import { SwUpdate } from '@angular/service-worker';
import { AlertService, provideAlerts, withAlertActions } from 'ngrx-alerts';

export const newVersion = [
  provideAlerts(withAlertActions({ reload: () => inject(DOCUMENT).location.reload() })),
  provideEnvironmentInitializer((alerts = inject(AlertService)) => {
    inject(SwUpdate).versionUpdates.subscribe(({ type }) => {
      if (type !== 'VERSION_READY') return;
      alerts.info('A new version is ready.', {
        keepAfterRouteChange: 'always',
        actions: [{ label: 'Reload', name: 'reload' }],
      });
    });
  }),
];
