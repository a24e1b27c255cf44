import { Component, inject, input } from '@angular/core';
import { DialogRef, DialogService } from 'ngrx-alerts/dialog';

@Component({
  template: `
    <label>Name <input #field [value]="name()" /></label>
    <button type="button" (click)="ref.close(field.value)">Rename</button>
  `,
})
export class RenameFile {
  readonly name = input.required<string>();
  protected readonly ref = inject<DialogRef<string>>(DialogRef);
}

export function askForName(dialogs: DialogService, name: string): Promise<string | undefined> {
  return dialogs.open<string>(RenameFile, { title: 'Rename', inputs: { name } }).closed;
}
