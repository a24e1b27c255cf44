import { confirmOn } from 'ngrx-alerts/dialog';
import { Books } from './books';

export const askFirst = confirmOn(
  Books.deleteClicked,
  ({ title }) => ({ title: `Delete ${title}?`, danger: true }),
  ({ title }) => Books.deleteConfirmed({ title }),
);
