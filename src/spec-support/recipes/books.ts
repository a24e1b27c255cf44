// books.ts
import { createActionGroup, props } from '@ngrx/store';
import { alertOn } from 'ngrx-alerts';

export const Books = createActionGroup({
  source: 'Books',
  events: {
    saveClicked: props<{ title: string }>(),
    saved: props<{ title: string }>(),
    saveFailed: props<{ error: unknown }>(),
    deleteClicked: props<{ title: string }>(),
    deleteConfirmed: props<{ title: string }>(),
  },
});

export const saved = alertOn(Books.saved, 'success', ({ title }) => `Saved ${title}`);
export const notSaved = alertOn(Books.saveFailed, 'danger', { title: 'Not saved' });
