import type { Alert } from 'ngrx-alerts';

export const notEmpty: Alert = {
  title: ['bucket.notDeleted', {}],
  message: ['bucket.notEmpty', { name: 'photos' }],
  actions: [{ label: ['bucket.empty', {}], name: 'empty' }],
};
