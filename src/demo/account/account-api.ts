import { HttpClient, type HttpErrorResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { alertContext } from 'ngrx-alerts';
import { catchError, type Observable, of, retry, throwError, timer } from 'rxjs';
import type { User } from '../users/user';

export interface Credentials {
  email: string;
  password: string;
}

export interface Registration extends Credentials {
  name: string;
}

const MAX_RETRY_DELAY = 10_000;

/** The login is an HttpOnly cookie. Each `alertKey` names the `<app-form-alerts>` of a form. */
@Injectable({ providedIn: 'root' })
export class AccountApi {
  private readonly http = inject(HttpClient);

  /** Only a 401 says that nobody is signed in. After any other failure, it asks again. */
  currentUser(): Observable<User | null> {
    return this.http
      .get<User>('/api/auth/me', { context: alertContext({ ignoreStatus: 401 }) })
      .pipe(
        catchError((error: HttpErrorResponse) =>
          error.status === 401 ? of(null) : throwError(() => error),
        ),
        retry({ delay: (_error, count) => timer(Math.min(count * 1000, MAX_RETRY_DELAY)) }),
      );
  }

  /** "Registration successful" comes from the server, in a header. */
  register(registration: Registration): Observable<unknown> {
    return this.http.post('/api/auth/register', registration, {
      context: alertContext({ alertKey: 'register' }),
    });
  }

  signIn(credentials: Credentials): Observable<User> {
    return this.http.post<User>('/api/auth/login', credentials, {
      context: alertContext({ alertKey: 'login' }),
    });
  }

  signOut(): Observable<unknown> {
    return this.http.post('/api/auth/logout', {});
  }
}
