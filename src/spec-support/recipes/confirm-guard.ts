import { inject } from '@angular/core';
import type { CanDeactivateFn } from '@angular/router';
import { DialogService } from 'ngrx-alerts/dialog';

export const keepsEdits: CanDeactivateFn<{ dirty(): boolean }> = (page) =>
  !page.dirty() || inject(DialogService).confirm({ title: 'Discard your changes?', danger: true });
