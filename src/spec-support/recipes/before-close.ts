import { Component, inject, signal } from '@angular/core';
import { DialogRef, DialogService } from 'ngrx-alerts/dialog';

@Component({ template: '<label>Note <input (input)="dirty.set(true)" /></label>' })
export class EditNote {
  protected readonly dirty = signal(false);

  constructor() {
    const dialogs = inject(DialogService);
    inject(DialogRef).beforeClose(
      () => !this.dirty() || dialogs.confirm({ title: 'Discard your changes?', danger: true }),
    );
  }
}
