import { inject, Injectable } from '@angular/core';
import { AlertService } from 'ngrx-alerts';

@Injectable({ providedIn: 'root' })
export class Notifications {
  private readonly alerts = inject(AlertService);

  notifySuccess(key: string): void {
    this.alerts.success([key, {}]);
  }

  notifyError(key: string, error?: unknown): void {
    this.alerts.error(error, { text: [key, {}] });
  }
}
