import { inject, InjectionToken } from '@angular/core';
import type { AlertActionClick } from 'ngrx-alerts';
import { CrudApi } from '../crud-api';

export interface User {
  id: number;
  name: string;
  email: string;
  createdAt: string;
}

export const USERS = new InjectionToken('USERS', {
  factory: () => new CrudApi<User>('/api/users'),
});

/** Handles Undo. It is registered for the whole app, since the toast can outlive the table. */
export function restoreUser({ data: id }: AlertActionClick): void {
  inject(USERS)
    .restore(Number(id))
    .subscribe({ error: () => undefined });
}
