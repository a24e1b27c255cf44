import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { alertContext, AlertService } from 'ngrx-alerts';
import { DialogService } from 'ngrx-alerts/dialog';
import { FieldAlert, FormAlerts } from 'ngrx-alerts/forms';
import { InboxButton } from 'ngrx-alerts/inbox';
import { ProgressBar } from 'ngrx-alerts/progress';
import { ToastrService } from 'ngrx-alerts/toastr';
import { language } from './trial-features';

/** The home page of each fresh app. It uses every entry point, on the providers of `ng add`. */
@Component({
  selector: 'app-trial-page',
  imports: [FieldAlert, FormAlerts, InboxButton, ProgressBar, ReactiveFormsModule],
  template: `
    <app-progress-bar />
    <app-inbox-button />
    <output>{{ outcome() }}</output>
    <button type="button" (click)="request()">Request</button>
    <button type="button" (click)="toastr.success('From toastr', '', { timeOut: 0 })">Toast</button>
    <button type="button" (click)="ask()">Ask</button>
    <button type="button" (click)="language.set('de')">German</button>
    <button type="button" (click)="language.set('ja')">Japanese</button>
    <form [formGroup]="form" (ngSubmit)="save()">
      <app-form-alerts key="user" />
      <label for="email">Email</label>
      <input id="email" formControlName="email" />
      <app-field-alert for="email" />
      <button type="submit">Save</button>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TrialPage {
  protected readonly outcome = signal('');
  protected readonly language = language;
  protected readonly toastr = inject(ToastrService);
  protected readonly form = new FormGroup({ email: new FormControl('') });
  private readonly http = inject(HttpClient);
  private readonly dialogs = inject(DialogService);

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

  protected async ask(): Promise<void> {
    if (await this.dialogs.confirm()) this.outcome.set('Confirmed');
  }

  protected save(): void {
    this.http
      .post('/api/user', this.form.value, { context: alertContext({ alertKey: 'user' }) })
      .subscribe({ error: () => this.outcome.set('Not saved') });
  }
}
