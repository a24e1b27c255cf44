import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { alertContext, AlertOutlet } from 'ngrx-alerts';
import { DialogRef } from 'ngrx-alerts/dialog';
import { FormRequest } from '../form-request';
import { injectTranslator } from '../translations';
import { type User, USERS } from './users-api';

/** The dialog that adds a user, or edits the one that it is given. */
@Component({
  selector: 'demo-user-form',
  imports: [AlertOutlet],
  template: `
    <form class="form" novalidate (submit)="save($event)">
      <app-alerts [key]="form.alertKey" clearOnDestroy />
      <label>
        {{ t('Name') }}
        <input
          class="field"
          name="name"
          required
          [value]="user()?.name ?? ''"
          [attr.aria-invalid]="form.isInvalid('name')"
        />
      </label>
      <label>
        {{ t('Email') }}
        <input
          class="field"
          name="email"
          type="email"
          required
          [value]="user()?.email ?? ''"
          [attr.aria-invalid]="form.isInvalid('email')"
        />
      </label>
      <div class="form-buttons">
        <button type="button" class="button" (click)="ref.close()">{{ t('Cancel') }}</button>
        <button type="submit" class="button primary" [attr.aria-disabled]="form.busy()">
          {{ t('Save') }}
        </button>
      </div>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UserForm {
  readonly user = input<User>();

  private readonly users = inject(USERS);
  protected readonly ref = inject(DialogRef);
  protected readonly t = injectTranslator();
  protected readonly form = new FormRequest('user-form');

  protected save(event: Event): void {
    const id = this.user()?.id;
    const context = alertContext({ alertKey: this.form.alertKey });
    this.form.submit(
      event,
      (user) => (id ? this.users.update(id, user, context) : this.users.create(user, context)),
      () => this.ref.close(),
    );
  }
}
