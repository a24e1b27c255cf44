import type { Alert } from 'ngrx-alerts';

export const renamed = (name: string): Alert => ({ message: ['Renamed to <b>{0}</b>', [name]] });
