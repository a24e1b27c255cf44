import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { AlertOutlet } from 'ngrx-alerts';
import { FormRequest } from '../form-request';
import { injectTranslator } from '../translations';
import { ACCOUNT_FORM, Session } from './session';

@Component({
  selector: 'demo-login-page',
  imports: [AlertOutlet, RouterLink],
  template: `
    <form class="card form account-card" novalidate (submit)="signIn($event)">
      <div>
        <h1>{{ t('Sign in') }}</h1>
        <p class="muted">{{ t('Try {email} with {password}.', sample) }}</p>
      </div>
      <app-alerts [key]="form.alertKey" clearOnDestroy />
      <label>
        {{ t('Email') }}
        <input
          class="field"
          name="email"
          type="email"
          autocomplete="username"
          required
          [attr.aria-invalid]="form.isInvalid('email')"
        />
      </label>
      <label>
        {{ t('Password') }}
        <input
          class="field"
          name="password"
          type="password"
          autocomplete="current-password"
          required
          [attr.aria-invalid]="form.isInvalid('password')"
        />
      </label>
      <button type="submit" class="button primary" [attr.aria-disabled]="form.busy()">
        {{ t('Sign in') }}
      </button>
      <p class="muted">
        {{ t('No account yet?') }}
        <a routerLink="/register" queryParamsHandling="preserve">{{ t('Register') }}</a>
      </p>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class LoginPage {
  /** From the query: where the guard stopped the user. */
  readonly next = input<string>();

  private readonly session = inject(Session);
  private readonly router = inject(Router);
  protected readonly t = injectTranslator();
  protected readonly form = new FormRequest(ACCOUNT_FORM);
  protected readonly sample = { email: 'demo@example.com', password: 'demo-password' };

  protected signIn(event: Event): void {
    this.form.submit(
      event,
      (credentials) => this.session.signIn(credentials),
      () => void this.router.navigateByUrl(String(this.next() ?? '/users')),
    );
  }
}
