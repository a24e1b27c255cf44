import { signal } from '@angular/core';
import { withLocales } from 'ngrx-alerts';
import { httpInboxSource, withInbox } from 'ngrx-alerts/inbox';
import de from 'ngrx-alerts/locales/de';
import { withProgress } from 'ngrx-alerts/progress';

export const language = signal('en');

/** What the trial page needs beyond the features that `ng add` writes. */
export const TRIAL_FEATURES = [
  withLocales({ de, ja: () => import('ngrx-alerts/locales/ja') }, () => language),
  withProgress({ http: true }),
  withInbox({
    source: httpInboxSource({ url: '/api/notes', paging: 'cursor', unreadCountUrl: false }),
  }),
];
