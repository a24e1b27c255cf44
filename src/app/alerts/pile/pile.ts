import { computed, effect, inject, signal, type Signal, untracked } from '@angular/core';
import { Page } from '../../shell/page/page';
import type { PrivateFields, StoredAlert } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { STACK_LABELS } from '../../texts/stack-labels';
import { CONTROL, itemOf } from '../stack/item-elements';
import { hasControl, type Stack } from '../stack/stack-settings';

/** Knows whether a stack's pile is open, and so which of its toasts can be read. */
export class Pile {
  readonly #texts = inject(AlertTexts);
  readonly #label = this.#texts.words(STACK_LABELS);
  /** A finger hovers while it is down, but a pile that opened then would move under a swipe. */
  readonly #touched = signal(false);
  readonly #tapped = signal(false);
  readonly #hovered = computed(() => this.stack.hovered() && !this.#touched());
  readonly #lingering: () => boolean;

  /** How many toasts it holds, with those past the stack's limit. */
  readonly size = computed(() => this.stack.alerts().length);
  readonly open = computed(
    () => this.#hovered() || this.#lingering() || this.#tapped() || this.stack.working(),
  );

  constructor(private readonly stack: Stack) {
    const page = inject(Page);
    const { element } = stack;
    this.#lingering = injectLingering(stack, this.#hovered);

    page.listen(element, 'pointerenter', (event) => {
      this.#touched.set(event.pointerType === 'touch');
    });
    page.listen(element, 'click', (event) => this.#openOnTap(event), true);

    const closeFromOutside = (event: Event): void => {
      if (!event.composedPath().includes(element)) this.#tapped.set(false);
    };
    page.listen(page.document, 'pointerdown', closeFromOutside, true);
    page.listen(page.document, 'focusin', closeFromOutside, true);
    effect(() => {
      if (this.size() < 2) this.#tapped.set(false);
    });
  }

  /** An open pile counts as hovered, since a tap stands for the hover that touch lacks. */
  holds(alert: StoredAlert): boolean {
    if (!this.open()) return alert.id !== this.stack.ordered()[0]?.id && this.mustBeRead(alert);
    const pauseOnHover = alert.pauseOnHover ?? this.stack.settings().pauseOnHover ?? true;
    return this.stack.working() || pauseOnHover;
  }

  /** Says how many toasts a closed pile holds. */
  countLabel(): string | false {
    return !this.open() && this.size() > 1 && this.#label('pile', { count: this.size() });
  }

  /** The pile opens away from its edge, so that the front toast stays where it is. */
  newestOnTop(): boolean {
    return !this.stack.element.dataset['position']?.startsWith('bottom');
  }

  /** Whether a toast counts down only while it can be read. */
  mustBeRead(alert: StoredAlert & PrivateFields): boolean {
    if (alert.ɵcountsUnseen) return false;
    const isProblem = alert.alertType === 'warning' || alert.alertType === 'danger';
    return isProblem || hasControl(alert, this.#texts.contentOf(alert).html);
  }

  #openOnTap(event: MouseEvent): void {
    const target = event.target as Element;
    const onControl = itemOf(this.stack.element, target)?.contains(target.closest(CONTROL));
    if (this.open() || this.size() < 2 || onControl) return;
    this.#tapped.set(true);
    // With `tapToDismiss`, this tap would also close the front toast.
    if (!target.closest('button')) event.stopPropagation();
  }
}

/**
 * Tells whether the pointer is still where the pile was when its toasts last changed. A toast that
 * leaves takes the hover with it, though the user has not moved away.
 */
function injectLingering(stack: Stack, hovered: Signal<boolean>): () => boolean {
  const page = inject(Page);
  const area = signal<DOMRect | undefined>(undefined);

  // It runs before the stack's template does, while each toast is still in its old place.
  effect(() => {
    if (!stack.drawn().length) area.set(undefined);
    else if (untracked(hovered)) area.set(stack.element.getBoundingClientRect());
  });

  const follow = ({ clientX: x, clientY: y }: PointerEvent): void => {
    const { left, right, top, bottom } = area() ?? new DOMRect();
    if (x < left || x > right || y < top || y > bottom) area.set(undefined);
  };
  page.listen(page.document, 'pointermove', follow, true);
  page.listen(page.document, 'pointerdown', follow, true);
  // No move is reported from outside the window, or from inside a frame.
  page.listen(
    page.document,
    'pointerout',
    ({ relatedTarget }) => {
      if (!relatedTarget || relatedTarget instanceof HTMLIFrameElement) area.set(undefined);
    },
    true,
  );

  return () => !!area();
}
