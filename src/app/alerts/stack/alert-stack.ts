import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import { AlertStore } from '../../shell/store/alert-store';
import type { PrivateFields, StoredAlert } from '../../state/alert.model';
import { sameItems } from '../../state/alerts.selectors';
import { AlertTexts } from '../../texts/alert-texts';
import { STACK_LABELS } from '../../texts/stack-labels';
import { pileUp } from '../pile/draw-pile';
import type { Pile } from '../pile/pile';
import { RedrawThrottle } from '../redraw-throttle';
import { AlertFocus, focusWithin } from './alert-focus';
import { AlertItem } from './alert-item';
import { injectLook } from './alert-look';
import { countDown } from './countdown';
import { Freeze } from './freeze';
import { alertIdOf, itemOf } from './item-elements';
import { nextOrder, nextRows, type Row } from './rows';
import { Drafts, StackInput } from './stack-input';
import type { Stack, StackSettings } from './stack-settings';

const DEFAULT_LIMIT = 5;
/** How many alerts one press of "more" reveals, so that a thousand do not freeze the page. */
const REVEAL_STEP = 100;

/** Draws the newest of a list of alerts, and knows whether the user is busy with them. */
@Component({
  selector: 'app-alert-stack',
  imports: [AlertItem],
  templateUrl: './alert-stack.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'alerts-theme',
    '[attr.data-unstyled]': 'look.unstyled',
    '[attr.hidden]': 'rows().length ? null : ""',
    '(click)': 'input.click($event); readFocus()',
    '(keydown)': 'input.keydown($event); readFocus()',
    '(input)': 'drafts.note($event)',
    '(pointerenter)': 'hovered.set(true)',
    '(pointerleave)': 'hovered.set(false)',
    '(focusin)': 'readFocus()',
    '(focusout)': 'page.afterRender(readFocus)',
  },
})
export class AlertStack implements Stack {
  /** Newest first. */
  readonly alerts = input.required<readonly StoredAlert[]>();
  readonly settings = input.required<StackSettings>();
  readonly newestOnTop = input(true);
  /** For a banner that has more alerts than the one that it draws. */
  readonly pager = input<{ place(): string; turn(step: 1 | -1): void }>();
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  readonly #actions = inject(AlertActions);
  readonly #store = inject(AlertStore);
  readonly #tempo = inject(RedrawThrottle).tempo;
  protected readonly page = inject(Page);
  readonly #focus = inject(AlertFocus);
  protected readonly input = new StackInput(this);
  protected readonly drafts = new Drafts(this.element);
  protected readonly look = injectLook();
  protected readonly label = inject(AlertTexts).words(STACK_LABELS);

  readonly hovered = signal(false);
  /** Whether the user is in the stack by keyboard, or writes in it. */
  readonly working = signal(false);
  readonly #focusedId = signal<string | undefined>(undefined);

  readonly #limit = computed(() => (this.settings().limit ?? DEFAULT_LIMIT) || Infinity);
  readonly #revealed = signal(0);
  readonly #room = computed(() => this.#limit() + this.#revealed());
  readonly overLimit = computed(() => this.alerts().length > this.#limit());

  #lastOrder: readonly StoredAlert[] = [];
  /** The alerts, front first. What DevTools shows does not depend on what it showed before. */
  readonly ordered = computed((): readonly StoredAlert[] => {
    const previous = this.#store.replayed ? [] : this.#lastOrder;
    const inView = untracked(() => (this.pile?.open() === false ? 1 : this.#room()));
    return (this.#lastOrder = nextOrder(previous, this.alerts(), inView));
  });

  /** New neighbours never push out an alert that the user is working in, or has typed in. */
  readonly drawn = computed(
    (): StoredAlert[] => {
      const ids = this.#freeze.ids();
      if (ids.length && (this.overLimit() || this.#freeze.isFull))
        return this.ordered().filter(({ id }) => ids.includes(id));
      const room = this.#room();
      // Most of a flood would be pushed out unread, so a full stack changes only its front.
      const still = this.#tempo() === 'flood' && this.#rendered.length >= room;
      const staying = new Set([
        this.#focusedId(),
        ...this.drafts.alertIds(),
        ...(still ? this.#rendered.slice(1, room).map((row) => row.alert.id) : []),
      ]);
      return this.ordered().filter(
        ({ id }, index) => index < (still ? 1 : room) || staying.has(id),
      );
    },
    { equal: sameItems },
  );
  protected readonly waiting = computed(() => this.alerts().length - this.drawn().length);

  /** The rows in the DOM, less those that have finished leaving. */
  #rendered: Row[] = [];
  readonly #departures = signal(0);

  readonly rows = computed(() => {
    this.#departures();
    const drawn = this.drawn();
    return untracked(() =>
      nextRows(
        this.#rendered,
        drawn,
        this.#freeze.ids().length > 0 || (this.page.moves && this.#tempo() === 'calm'),
        this.#spareRow(),
      ),
    );
  });

  protected readonly orderedRows = computed((): Row[] =>
    (this.pile ?? this).newestOnTop() ? this.rows() : [...this.rows()].reverse(),
  );

  readonly pile: Pile | undefined = pileUp(this);
  readonly #freeze: Freeze = new Freeze(this);

  constructor() {
    if (!this.page.isBrowser) return;
    this.#focus.register(this.element);
    countDown(this, (alert, isDrawn) => this.#counts(alert, isDrawn));
    // It runs before the template does, while the focused element is still there.
    effect(() => {
      this.rows();
      this.waiting();
      this.#freeze.isOn();
      this.pile?.open();
      const restoreFocus = this.#focus.guard(this.element);
      this.page.afterRender(() => {
        restoreFocus?.();
        this.#settle();
      });
    });
  }

  protected readonly readFocus = (): void => {
    this.#focusedId.set(alertIdOf(itemOf(this.element, focusWithin(this.element))));
    this.working.set(this.#focus.isWorkingIn(this.element));
    this.drafts.refresh();
  };

  protected toggleLabel(): string {
    return this.waiting() ? this.label('more', { count: this.waiting() }) : this.label('fewer');
  }

  protected toggleRest(): void {
    this.#revealed.set(this.waiting() ? this.#revealed() + REVEAL_STEP : 0);
    this.#freeze.thaw();
  }

  protected clearRest(): void {
    const [drawn, meant] = [this.drawn(), this.#freeze.meant()];
    for (const alert of this.alerts()) {
      if (meant.includes(alert) && !drawn.includes(alert) && alert.dismissible !== false)
        this.#actions.close(alert.id, 'cleared');
    }
    this.#freeze.thaw();
  }

  /** An open pile counts as hovered, since a tap stands for the hover that touch lacks. */
  #counts(alert: StoredAlert & PrivateFields, isDrawn: boolean): boolean {
    const { pile } = this;
    const isHovered = this.hovered() || pile?.open();
    if (this.working() || this.drafts.alertIds().includes(alert.id)) return false;
    if (isHovered && (alert.pauseOnHover ?? this.settings().pauseOnHover ?? true)) return false;
    const isReadable = isDrawn && (pile?.open() !== false || alert === this.ordered()[0]);
    return isReadable || !!alert.ɵcountsUnseen || (!!pile && !pile.mustBeRead(alert));
  }

  /** The front row, once a flood has pushed its alert out. */
  #spareRow(): Row | undefined {
    const [front] = this.#rendered;
    const isPushedOut =
      this.#tempo() === 'flood' &&
      this.alerts().includes(front?.alert) &&
      !this.drawn().includes(front.alert);
    return isPushedOut ? front : undefined;
  }

  #settle(): void {
    const before = this.#rendered;
    this.#rendered = this.rows();
    for (const { id } of this.drawn()) this.#store.lives.drawn.next(id);
    if (!this.overLimit()) this.#revealed.set(0);

    this.#freeze.settle();

    // An element that is removed under the pointer, or with focus, fires no event to say so.
    this.readFocus();
    if (this.hovered() && before !== this.#rendered)
      this.hovered.set(this.#rendered.length > 0 && this.element.matches(':hover'));

    for (const item of this.element.querySelectorAll<HTMLElement>(':scope > [inert]')) {
      // CSS alone says how long leaving takes. A row that is frozen at its height stays as a gap.
      const animations = this.page.hasLayout ? item.getAnimations() : [];
      void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => {
        if (!item.parentNode || !item.hasAttribute('inert') || item.style.height) return;
        this.#rendered = this.#rendered.filter(({ alert }) => alert.id !== alertIdOf(item));
        this.#departures.update((count) => count + 1);
      });
    }
  }
}
