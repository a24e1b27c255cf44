import { ChangeDetectionStrategy, Component, inject, input, type OnInit } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { DialogRef } from 'ngrx-alerts/dialog';
import { FieldAlert, FormAlerts } from 'ngrx-alerts/forms';
import { filter } from 'rxjs';
import { SESSION_ENDS } from '../account/state/account.actions';
import { accountFeature } from '../account/state/account.reducer';
import { injectTranslator } from '../language/translate';
import { UserFormActions } from './state/users.actions';
import { usersFeature } from './state/users.reducer';
import { changesTo, type User, type UserDraft } from './user';

/** A reactive form in a dialog. It adds a user, or edits the one that it is given. */
@Component({
  selector: 'demo-user-form',
  imports: [FieldAlert, FormAlerts, ReactiveFormsModule],
  template: `
    <form class="form" [formGroup]="form" (ngSubmit)="save()">
      <app-form-alerts key="user" />
      <div>
        <label for="name">{{ t('Name') }}</label>
        <input id="name" class="field" formControlName="name" required />
        <app-field-alert for="name" />
      </div>
      <div>
        <label for="email">{{ t('Email') }}</label>
        <input id="email" class="field" type="email" formControlName="email" required />
        <app-field-alert for="email" />
      </div>
      <div>
        <label for="phone">{{ t('Phone') }}</label>
        <input
          id="phone"
          class="field"
          type="tel"
          formControlName="phone"
          [placeholder]="t('Optional')"
        />
        <app-field-alert for="phone" />
      </div>
      <div class="form-buttons">
        <button type="button" class="button" (click)="dialog.close()">{{ t('Cancel') }}</button>
        <button type="submit" class="button primary" [attr.aria-disabled]="saving()">
          {{ t('Save') }}
        </button>
      </div>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UserForm implements OnInit {
  readonly user = input<User>();
  /** What was typed before the session ended. */
  readonly draft = input<UserDraft>();

  private readonly store = inject(Store);
  protected readonly dialog = inject(DialogRef);
  protected readonly t = injectTranslator();
  protected readonly saving = this.store.selectSignal(usersFeature.selectSaving);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: '',
    email: '',
    phone: '',
  });

  constructor() {
    // The dialog closes on the way to the login page.
    const authorId = this.store.selectSignal(accountFeature.selectUser)()?.id;
    inject(Actions)
      .pipe(
        ofType(...SESSION_ENDS),
        filter(() => this.form.dirty || !!this.draft()),
        takeUntilDestroyed(),
      )
      .subscribe(() => {
        const form = { authorId, user: this.user(), draft: this.form.getRawValue() };
        this.store.dispatch(UserFormActions.interrupted({ form }));
      });
  }

  ngOnInit(): void {
    this.form.patchValue(this.draft() ?? this.user() ?? {});
  }

  protected save(): void {
    if (this.saving()) return;
    const draft = this.form.getRawValue();
    const user = this.user();
    this.store.dispatch(
      user
        ? UserFormActions.editSubmitted({ draft: changesTo(user, draft), id: user.id })
        : UserFormActions.addSubmitted({ draft }),
    );
  }
}
