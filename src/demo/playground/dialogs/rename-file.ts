import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { DialogRef } from 'ngrx-alerts/dialog';

@Component({
  selector: 'demo-rename-file',
  template: `
    <form class="form" (submit)="$event.preventDefault(); ref.close(field.value)">
      <label>File name <input #field class="field" required [value]="name()" /></label>
      <div class="form-buttons">
        <button type="button" class="button" (click)="ref.close()">Cancel</button>
        <button type="submit" class="button primary">Rename</button>
      </div>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RenameFile {
  readonly name = input.required<string>();

  protected readonly ref = inject<DialogRef<string>>(DialogRef);
}
