import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
  ViewEncapsulation,
} from '@angular/core';
import type { AlertText, AlertType } from '../../state/alert.model';
import { readAlertType } from '../../state/read-alert';
import { readText } from '../../state/read-values';
import { DoubleClicks } from '../../page/double-clicks';
import { injectLook } from '../../settings/alert-look';
import { AlertTexts } from '../../settings/alert-texts';
import { AlertIcon } from './alert-icon';
import { CloseButton } from './close-button';
import { passFocusOn } from './pass-focus-on';

/** The four alert types, and two neutral looks for a box that stands alone. */
export type AlertBoxType = AlertType | 'primary' | 'secondary';

/**
 * An alert's box on its own. It needs no store.
 *
 * ```html
 * <app-alert type="warning" [dismissible]="false">This project is archived.</app-alert>
 * ```
 */
@Component({
  selector: 'app-alert',
  imports: [AlertIcon, CloseButton],
  templateUrl: './alert-box.html',
  styleUrls: ['../theme.css', './alert-box.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'alerts-theme',
    // Unlike the attribute, this leaves the classes that the app's template gives the box.
    '[class]': 'look.classes("", "box", severity())',
    '[attr.data-unstyled]': 'look.unstyled',
    '[attr.data-type]': 'shownType()',
    '[attr.role]': 'severity() === "danger" ? "alert" : "status"',
    '[attr.hidden]': 'visible() ? null : ""',
  },
})
export class AlertBox {
  /** Sets the colour and the icon. */
  readonly type = input<AlertBoxType>('danger');
  /** Plain text, shown before any projected content. */
  readonly text = input<AlertText>();
  /** Becomes false when the user closes the box. */
  readonly visible = model(true);
  /** Whether it has a close button. */
  readonly dismissible = input(true, { transform: booleanAttribute });
  /** The classes of an icon font's glyph, to use in place of the built-in icon. */
  readonly iconClass = input<string>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly texts = inject(AlertTexts);
  protected readonly look = injectLook();
  protected readonly words = computed(() => this.texts.text(readText(this.text())));
  /** What had focus before the close button. */
  protected cameFrom: EventTarget | null = null;

  constructor() {
    inject(DoubleClicks);
  }

  protected shownType(): AlertBoxType {
    return this.isNeutral() ? this.type() : this.severity();
  }

  protected severity(): AlertType {
    return this.isNeutral() ? 'info' : readAlertType(this.type());
  }

  protected close({ detail: pointerClicks }: MouseEvent): void {
    if (!pointerClicks) passFocusOn(this.element, this.cameFrom);
    this.visible.set(false);
  }

  private isNeutral(): boolean {
    return this.type() === 'primary' || this.type() === 'secondary';
  }
}
