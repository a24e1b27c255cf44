import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import type { AlertText, AlertType } from '../../state/alert.model';
import { readAlertType } from '../../state/read-alert';
import { readText } from '../../state/read-values';
import { AlertTexts } from '../../texts/alert-texts';
import { ALERT_CONFIG, type AlertPart } from '../options/alert-config';
import { ViewSlot } from '../views/view-slot';

/** A copy of the runtime's, since a file that both used would be in every app's first load. */
const ICON_PATHS: Record<AlertType, string> = {
  success: 'M10 2a8 8 0 100 16 8 8 0 000-16M6.8 10.2l2.2 2.3 4.2-4.8',
  info: 'M10 2a8 8 0 100 16 8 8 0 000-16M10 9.5v4M10 6.5v.1',
  warning: 'M10 2.8L2 17h16zM10 8v3.5M10 14.2v.1',
  danger: 'M6.7 2L2 6.7v6.6L6.7 18h6.6l4.7-4.7V6.7L13.3 2zM10 6v4.5M10 13.6v.1',
};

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
  imports: [ViewSlot],
  templateUrl: './alert-box.html',
  styleUrls: ['./theme.css', './alert-box.css', './standalone-box.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'alerts-theme',
    // Unlike the attribute, this leaves the classes that the app's template gives the box.
    '[class]': 'classes("", "box", severity())',
    '[attr.data-unstyled]': 'config.unstyled ? "" : null',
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

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #texts = inject(AlertTexts);
  protected readonly filled = { icon: signal(false), cross: signal(false) };
  protected readonly icons = ICON_PATHS;
  protected readonly label = this.#texts.words();
  protected readonly config = inject(ALERT_CONFIG);
  protected readonly words = computed(() => this.#texts.text(readText(this.text())));
  /** What had focus before the close button. */
  protected cameFrom: EventTarget | null = null;

  protected shownType(): AlertBoxType {
    return this.#isNeutral() ? this.type() : this.severity();
  }

  protected severity(): AlertType {
    return this.#isNeutral() ? 'info' : readAlertType(this.type());
  }

  protected close({ detail: pointerClicks }: MouseEvent): void {
    if (pointerClicks) dropSecondClick(this.#element.ownerDocument);
    else passFocusOn(this.#element, this.cameFrom);
    this.visible.set(false);
  }

  #isNeutral(): boolean {
    return this.type() === 'primary' || this.type() === 'secondary';
  }

  /** Our own names, and then the app's. */
  protected classes(own: string, ...parts: AlertPart[]): string {
    return [own, ...parts.map((part) => this.config.classes?.[part])].join(' ').trim();
  }
}

/** Takes focus out of a box that closes: back to where it came from, or else to a control nearby. */
function passFocusOn(box: Element, cameFrom: EventTarget | null): void {
  const root = box.getRootNode() as Document | ShadowRoot;
  const controls = [...root.querySelectorAll('a,button,input,select,textarea,[tabindex="0"]')];
  const index = controls.indexOf(root.activeElement!);
  const candidates = [cameFrom, ...controls.splice(index), ...controls.reverse()];
  // Only the browser knows what is hidden, disabled or inert, so each is tried in turn.
  for (const candidate of candidates as (HTMLElement | null)[]) {
    if (box.contains(root.activeElement)) candidate?.focus({ preventScroll: true });
  }
}

/** The rest of a double click would hit whatever was behind the box. */
function dropSecondClick(document: Document): void {
  const listening = new AbortController();
  const drop = (event: MouseEvent): void => {
    if (event.detail !== 2) return listening.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const) {
    document.addEventListener(type, drop, { capture: true, signal: listening.signal });
  }
}
