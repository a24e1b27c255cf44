import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { AlertService } from 'ngrx-alerts';
import { ToastrService } from 'ngrx-alerts/toastr';

/** The home page of each fresh app. It relies on `ng add` for the banner and the providers. */
@Component({
  selector: 'app-trial-page',
  template: `
    <output>{{ outcome() }}</output>
    <button type="button" (click)="request()">Request</button>
    <button type="button" (click)="toastr.success('From toastr', '', { timeOut: 0 })">Toast</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TrialPage {
  protected readonly outcome = signal('');
  protected readonly toastr = inject(ToastrService);
  private readonly http = inject(HttpClient);

  constructor() {
    const alert = inject(AlertService).show({
      message: 'Row <b>deleted</b>',
      duration: 3_600_000,
      actions: [{ label: 'Undo' }],
    });
    alert.action$.subscribe(() => this.outcome.set('Restored'));
  }

  protected request(): void {
    this.http.get('/api/report').subscribe({ error: () => this.outcome.set('Failed') });
  }
}
