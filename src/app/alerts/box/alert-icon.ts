import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { AlertType, StoredAlert } from '../../state/alert.model';
import { injectLook } from '../../settings/alert-look';
import { AlertTexts } from '../../settings/alert-texts';
import { ViewSlot } from '../views/view-slot';

const CIRCLE = 'M10 2a8 8 0 100 16 8 8 0 000-16';

/** Each type has its own shape, so that colour is never the only sign. */
export const ICON_PATHS: Record<AlertType, string> = {
  success: CIRCLE + 'M6.8 10.2l2.2 2.3 4.2-4.8',
  info: CIRCLE + 'M10 9.5v4M10 6.5v.1',
  warning: 'M10 2.8L2 17h16zM10 8v3.5M10 14.2v.1',
  danger: 'M6.7 2L2 6.7v6.6L6.7 18h6.6l4.7-4.7V6.7L13.3 2zM10 6v4.5M10 13.6v.1',
};

/** A box's icon, which also names its type. The view `icon` replaces the drawing. */
@Component({
  selector: 'span[appAlertIcon]',
  imports: [ViewSlot],
  template: `
    <ng-template #view="slot" appViewSlot="icon" [alert]="alert()" />
    @if (iconClass() && !view.filled()) {
      <i [attr.class]="iconClass()"></i>
    } @else if (!view.filled()) {
      <svg viewBox="0 0 20 20"><path [attr.d]="paths[type()]" /></svg>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'img',
    '[attr.class]': 'look.classes("alerts-icon", "icon")',
    '[attr.aria-label]': 'label(type())',
  },
})
export class AlertIcon {
  readonly type = input.required<AlertType>({ alias: 'appAlertIcon' });
  readonly alert = input<StoredAlert>();
  readonly iconClass = input<string>();

  protected readonly look = injectLook();
  protected readonly label = inject(AlertTexts).words();
  protected readonly paths = ICON_PATHS;
}
