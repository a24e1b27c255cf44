import { Component, signal } from '@angular/core';
import { form, FormField, validateTree } from '@angular/forms/signals';
import { FieldAlert, FormAlerts, serverErrors } from 'ngrx-alerts/forms';

@Component({
  selector: 'app-sign-up',
  imports: [FieldAlert, FormAlerts, FormField],
  template: `
    <app-form-alerts key="signUp" [form]="form" />
    <label>Email <input [formField]="form.email" /></label>
    <app-field-alert [for]="form.email" />
  `,
})
export class SignUp {
  protected readonly form = form(signal({ email: '' }), (user) => validateTree(user, serverErrors));
}
