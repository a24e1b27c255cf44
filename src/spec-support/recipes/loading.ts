import { alertOn } from 'ngrx-alerts';
import { Books } from './books';

const id = 'save-book';
export const saving = alertOn(Books.saveClicked, 'info', {
  id,
  text: 'Saving…',
  progress: 'indeterminate',
});
export const done = alertOn(Books.saved, 'success', { id, text: 'Saved' });
export const failed = alertOn(Books.saveFailed, 'danger', { id });
