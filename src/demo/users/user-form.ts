import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  linkedSignal,
  type OnInit,
  signal,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { DialogRef, DialogService } from 'ngrx-alerts/dialog';
import { FieldAlert, FormAlerts } from 'ngrx-alerts/forms';
import { filter } from 'rxjs';
import { SESSION_ENDS } from '../account/state/account.actions';
import { accountFeature } from '../account/state/account.reducer';
import { injectTranslator, say } from '../language/translate';
import { UserFormActions, UsersApiActions } from './state/users.actions';
import { changesTo, type User, type UserDraft } from './user';

const BLANK: UserDraft = { name: '', email: '', phone: '' };
let lastFormId = 0;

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
        <button type="button" class="button" (click)="cancel()">{{ t('Cancel') }}</button>
        <button type="submit" class="button primary" [attr.aria-disabled]="!!saving()">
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
  private readonly dialogs = inject(DialogService);
  private readonly account = this.store.selectSignal(accountFeature.selectUser);
  private readonly formId = ++lastFormId;
  /** The user as the server has them. */
  private readonly saved = linkedSignal(this.user);
  private readonly dialog = inject(DialogRef);
  protected readonly t = injectTranslator();
  /** What is on its way to the server. */
  protected readonly saving = signal<UserDraft | null>(null);
  protected readonly form = inject(NonNullableFormBuilder).group(BLANK);

  constructor() {
    const actions$ = inject(Actions);
    const authorId = this.account()?.id;
    actions$.pipe(ofType(...SESSION_ENDS), takeUntilDestroyed()).subscribe(() => {
      const form = { authorId, user: this.saved(), draft: this.form.getRawValue() };
      if (this.differsFrom(this.saved()))
        this.store.dispatch(UserFormActions.interrupted({ form }));
      this.dialog.close();
    });
    actions$
      .pipe(
        ofType(UsersApiActions.saved, UsersApiActions.saveFailed),
        filter(({ formId }) => formId === this.formId),
        takeUntilDestroyed(),
      )
      .subscribe((action) => this.endSave('user' in action ? action.user : undefined));
    this.dialog.beforeClose(() => this.mayDiscard());
  }

  ngOnInit(): void {
    this.form.patchValue(this.draft() ?? this.user() ?? {});
  }

  protected save(): void {
    if (this.saving()) return;
    const { formId } = this;
    const draft = this.form.getRawValue();
    const user = this.saved();
    this.saving.set(draft);
    this.store.dispatch(
      UserFormActions.submitted(
        user ? { formId, draft: changesTo(user, draft), id: user.id } : { formId, draft },
      ),
    );
  }

  protected async cancel(): Promise<void> {
    if (await this.mayDiscard()) this.dialog.close();
  }

  /** The form stays open for what was typed during the save. */
  private endSave(user: User | undefined): void {
    if (user && !this.differsFrom(this.saving())) this.dialog.close();
    if (user) this.saved.set(user);
    this.saving.set(null);
  }

  private mayDiscard(): boolean | Promise<boolean> {
    return (
      !this.differsFrom(this.saving() ?? this.saved()) ||
      this.dialogs.confirm({
        title: say('Discard your changes?'),
        confirmLabel: say('Discard'),
        cancelLabel: say('Keep editing'),
        danger: true,
      })
    );
  }

  private differsFrom(other: UserDraft | null | undefined): boolean {
    return Object.keys(changesTo(other ?? BLANK, this.form.getRawValue())).length > 0;
  }
}
