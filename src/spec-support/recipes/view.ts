import { Component, inject, input } from '@angular/core';
import { AlertRef, provideAlerts, type StoredAlert, withAlertViews } from 'ngrx-alerts';

@Component({
  selector: 'app-invitation',
  template: `{{ data().team }}: {{ alert().text }} <button (click)="ref.dismiss()">Later</button>`,
})
export class Invitation {
  readonly alert = input.required<StoredAlert>();
  readonly data = input.required<{ team: string }>();
  protected readonly ref = inject(AlertRef);
}

export const alerts = provideAlerts(withAlertViews({ invitation: Invitation }));
