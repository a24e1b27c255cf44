import { HttpClient } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { alertContext, clearAlerts, httpRequestFailed, TOAST } from 'ngrx-alerts';
import { connectInbox, disconnectInbox } from 'ngrx-alerts/inbox';
import { firstValueFrom, type Observable, tap } from 'rxjs';
import type { User } from '../users/users-api';

const API = '/api/auth';

/** The key of the outlet in the login and registration forms. */
export const ACCOUNT_FORM = 'account-form';

/** Who is signed in. The login itself is an HttpOnly cookie. */
@Injectable({ providedIn: 'root' })
export class Session {
  private readonly http = inject(HttpClient);
  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly current = signal<User | null>(null);

  readonly user = this.current.asReadonly();
  /** Settles once the server has said whether an earlier login still holds. */
  readonly restored = firstValueFrom(
    this.http.get<User>(`${API}/me`, { context: alertContext({ silent: true }) }),
  ).then(
    (user) => this.begin(user),
    () => undefined,
  );

  constructor() {
    inject(Actions)
      .pipe(ofType(httpRequestFailed))
      .subscribe(({ failure }) => {
        const hasExpired = failure.status === 401 && failure.url.startsWith('/api/users');
        if (!hasExpired || !this.user()) return;
        this.end();
        // The guard sends the user to the login page, and back here afterwards.
        void this.router.navigateByUrl(this.router.url, { onSameUrlNavigation: 'reload' });
      });
  }

  register(account: object): Observable<unknown> {
    return this.http.post(`${API}/register`, account, {
      context: alertContext({ alertKey: ACCOUNT_FORM }),
    });
  }

  signIn(credentials: object): Observable<unknown> {
    return this.http
      .post<User>(`${API}/login`, credentials, {
        context: alertContext({ alertKey: ACCOUNT_FORM }),
      })
      .pipe(tap((user) => this.begin(user)));
  }

  signOut(): void {
    this.http.post(`${API}/logout`, {}).subscribe({
      next: () => {
        this.end();
        void this.router.navigateByUrl('/login');
      },
      // The interceptor has shown it.
      error: () => undefined,
    });
  }

  private begin(user: User): void {
    this.current.set(user);
    this.store.dispatch(connectInbox());
  }

  private end(): void {
    this.current.set(null);
    this.store.dispatch(disconnectInbox());
    this.store.dispatch(clearAlerts({ alertKey: TOAST }));
  }
}
