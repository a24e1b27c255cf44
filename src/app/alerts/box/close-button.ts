import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';
import { injectLook } from '../../settings/alert-look';
import { AlertTexts } from '../../settings/alert-texts';
import { ViewSlot } from '../views/view-slot';

/** A box's close button. The view `close` replaces the cross. */
@Component({
  selector: 'button[appCloseButton]',
  imports: [ViewSlot],
  template: `
    <ng-template #view="slot" appViewSlot="close" [alert]="alert()" />
    @if (!view.filled()) {
      <svg viewBox="0 0 20 20" aria-hidden="true"><path d="M6 6l8 8m0-8l-8 8" /></svg>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    type: 'button',
    '[attr.class]': 'look.classes("alerts-close", "close")',
    '[attr.aria-label]': 'label("close")',
  },
})
export class CloseButton {
  readonly alert = input<StoredAlert>();

  protected readonly look = injectLook();
  protected readonly label = inject(AlertTexts).words();
}
