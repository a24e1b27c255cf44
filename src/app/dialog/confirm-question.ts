import {
  ChangeDetectionStrategy,
  Component,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { ɵAlertTexts } from 'ngrx-alerts';
import { type ConfirmOptions, DIALOG_LABELS, DialogRef } from './dialog.model';

/** The content of a confirmation. */
@Component({
  selector: 'app-confirm-question',
  template: `
    <p [id]="textId()">{{ texts.text(question().text) }}</p>
    <div>
      <button type="button" class="alerts-button" (click)="ref.close(false)">
        {{ texts.text(question().cancelLabel) || label('dialogCancel') }}
      </button>
      <!-- eslint-disable @angular-eslint/template/no-autofocus -- It is how a dialog picks its first focus. -->
      <button
        type="button"
        class="alerts-button alerts-confirm"
        [attr.autofocus]="question().danger ? null : ''"
        (click)="ref.close(true)"
      >
        {{ texts.text(question().confirmLabel) || label('dialogConfirm') }}
      </button>
    </div>
  `,
  styleUrl: './confirm-question.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'alerts-theme', '[attr.data-type]': 'question().danger ? "danger" : null' },
})
export class ConfirmQuestion {
  readonly question = input.required<ConfirmOptions>();
  readonly textId = input.required<string>();

  protected readonly ref = inject<DialogRef<boolean>>(DialogRef);
  protected readonly texts = inject(ɵAlertTexts);
  protected readonly label = this.texts.words(DIALOG_LABELS);
}
