import { inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { addAlert, AlertService } from 'ngrx-alerts';

export function refuse(store = inject(Store), alerts = inject(AlertService)): void {
  store.dispatch(addAlert({ alert: { message: 'It is <b>not empty</b>', alertKey: 'bucket' } }));
  alerts.info('Nothing was deleted');
}
