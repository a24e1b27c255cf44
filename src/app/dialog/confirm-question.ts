import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  input,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import {
  AlertOutlet,
  type AlertRef,
  AlertService,
  ɵAlertTexts,
  ɵFAILED_ANSWERS,
} from 'ngrx-alerts';
import { isObservable, lastValueFrom } from 'rxjs';
import type { DialogHandle } from './dialog-handle';
import { type ConfirmOptions, DIALOG_LABELS, DialogRef } from './dialog.model';

/** The content of a confirmation. */
@Component({
  selector: 'app-confirm-question',
  imports: [AlertOutlet],
  template: `
    <p [id]="textId()">{{ texts.text(question().text) }}</p>
    @if (question().onConfirm) {
      <app-alerts [key]="textId()" clearOnDestroy />
    }
    <div>
      <button
        type="button"
        class="alerts-button"
        [attr.aria-disabled]="busy() || null"
        (click)="busy() || ref.close(false)"
      >
        {{ texts.text(question().cancelLabel) || label('dialogCancel') }}
      </button>
      <!-- eslint-disable @angular-eslint/template/no-autofocus -- It is how a dialog picks its first focus. -->
      <button
        type="button"
        class="alerts-button alerts-confirm"
        [attr.autofocus]="question().danger ? null : ''"
        [attr.aria-disabled]="busy() || null"
        (click)="confirm()"
      >
        {{ texts.text(question().confirmLabel) || label('dialogConfirm') }}
      </button>
    </div>
  `,
  styleUrl: './confirm-question.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'alerts-theme',
    '[attr.data-type]': 'question().danger ? "danger" : null',
    '[attr.aria-busy]': 'busy() || null',
  },
})
export class ConfirmQuestion {
  readonly question = input.required<ConfirmOptions>();
  readonly textId = input.required<string>();

  readonly #injector = inject(Injector);
  #failure?: AlertRef;
  protected readonly ref = inject(DialogRef) as DialogHandle;
  protected readonly texts = inject(ɵAlertTexts);
  protected readonly label = this.texts.words(DIALOG_LABELS);
  protected readonly busy = signal(false);

  constructor() {
    this.ref.beforeClose(() => !this.busy());
  }

  protected async confirm(): Promise<void> {
    const { onConfirm } = this.question();
    if (!onConfirm) return this.ref.close(true);
    if (this.busy()) return;
    const alerts = this.#injector.get(AlertService);
    this.busy.set(true);
    this.#failure?.dismiss();
    try {
      const work = onConfirm();
      const result = await (isObservable(work)
        ? lastValueFrom(work, { defaultValue: null })
        : work);
      if (ɵFAILED_ANSWERS.has(result as object)) throw result;
      this.ref.close(true);
    } catch (error) {
      // A navigation may have closed the dialog meanwhile.
      this.#failure = alerts.error(error, this.ref.isOpen ? { alertKey: this.textId() } : {});
    }
    this.busy.set(false);
  }
}
