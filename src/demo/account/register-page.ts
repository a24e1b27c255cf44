import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { AlertOutlet } from 'ngrx-alerts';
import { FormRequest } from '../form-request';
import { injectTranslator } from '../translations';
import { ACCOUNT_FORM, Session } from './session';

@Component({
  selector: 'demo-register-page',
  imports: [AlertOutlet, RouterLink],
  template: `
    <form class="card form account-card" novalidate (submit)="register($event)">
      <h1>{{ t('Register') }}</h1>
      <app-alerts [key]="form.alertKey" clearOnDestroy />
      @for (field of fields; track field.name) {
        <label>
          {{ t(field.label) }}
          <input
            class="field"
            required
            [name]="field.name"
            [type]="field.type"
            [autocomplete]="field.autocomplete"
            [attr.aria-invalid]="form.isInvalid(field.name)"
          />
        </label>
      }
      <button type="submit" class="button primary" [attr.aria-disabled]="form.busy()">
        {{ t('Register') }}
      </button>
      <p class="muted">
        {{ t('Already registered?') }}
        <a routerLink="/login" queryParamsHandling="preserve">{{ t('Sign in') }}</a>
      </p>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class RegisterPage {
  private readonly session = inject(Session);
  private readonly router = inject(Router);
  protected readonly t = injectTranslator();
  protected readonly form = new FormRequest(ACCOUNT_FORM);
  protected readonly fields = [
    { name: 'name', label: 'Name', type: 'text', autocomplete: 'name' },
    { name: 'email', label: 'Email', type: 'email', autocomplete: 'username' },
    { name: 'password', label: 'Password', type: 'password', autocomplete: 'new-password' },
  ];

  /** "Registration successful" comes from the server, in a header. */
  protected register(event: Event): void {
    this.form.submit(
      event,
      (account) => this.session.register(account),
      () => void this.router.navigate(['/login'], { queryParamsHandling: 'preserve' }),
    );
  }
}
