import { inject, Injectable, signal } from '@angular/core';
import { httpInboxSource } from 'ngrx-alerts/inbox';

@Injectable({ providedIn: 'root' })
class Login {
  readonly userId = signal<number | null>(null);
}

export const source = httpInboxSource({
  url: '/api/notifications',
  paging: 'cursor',
  user: () => inject(Login).userId(),
});
