import { Component, output } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { FieldAlert, FormAlerts } from 'ngrx-alerts/forms';

@Component({
  selector: 'app-user-form',
  imports: [FieldAlert, FormAlerts, ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="saved.emit(form.value)">
      <app-form-alerts key="user" />
      <label for="first">First name</label>
      <input id="first" formControlName="firstName" />
      <app-field-alert for="firstName" />
      <button>Save</button>
    </form>
  `,
})
export class UserForm {
  readonly saved = output<object>();
  protected readonly form = new FormGroup({ firstName: new FormControl('') });
}
