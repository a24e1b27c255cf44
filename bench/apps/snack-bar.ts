import { inject } from '@angular/core';
import { MatSnackBar } from '@angular/material/snack-bar';
import { start } from './start';

start([], () => {
  const snackBar = inject(MatSnackBar);
  return { error: (text) => snackBar.open(text, 'Close') };
});
