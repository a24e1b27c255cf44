import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { type Alert, provideAlerts, withAlertActions } from 'ngrx-alerts';

export const alerts = provideAlerts(
  withAlertActions({
    showOrder: ({ data }) => inject(Router).navigate(['/orders'], { queryParams: data as object }),
  }),
);

export const late: Alert = {
  message: ['Late. <button data-action="showOrder" data-order-id="{0}">Show</button>', [17]],
};
