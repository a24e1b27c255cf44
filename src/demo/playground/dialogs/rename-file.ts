import {
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  inject,
  input,
  type OnInit,
  viewChild,
} from '@angular/core';
import { DialogRef, DialogService } from 'ngrx-alerts/dialog';
import { injectTranslator, say } from '../../language/translate';

@Component({
  selector: 'demo-rename-file',
  template: `
    <form class="form" (submit)="$event.preventDefault(); ref.close(field.value)">
      <div>
        <label for="file-name">{{ t('File name') }}</label>
        <input #field id="file-name" class="field" required [value]="name()" />
      </div>
      <div class="form-buttons">
        <button type="button" class="button" (click)="ref.close()">{{ t('Cancel') }}</button>
        <button type="submit" class="button primary">{{ t('Rename') }}</button>
      </div>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RenameFile implements OnInit {
  readonly name = input.required<string>();
  /** Whether it asks before it discards a new name. */
  readonly asks = input(false);

  private readonly dialogs = inject(DialogService);
  private readonly field = viewChild.required<ElementRef<HTMLInputElement>>('field');
  protected readonly t = injectTranslator();
  protected readonly ref = inject<DialogRef<string>>(DialogRef);

  ngOnInit(): void {
    if (!this.asks()) return;
    const question = {
      title: say('Discard your changes?'),
      confirmLabel: say('Discard'),
      danger: true,
    };
    this.ref.beforeClose(
      () => this.field().nativeElement.value === this.name() || this.dialogs.confirm(question),
    );
  }
}
