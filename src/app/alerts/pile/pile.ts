import { computed, effect, inject, signal } from '@angular/core';
import { Page } from '../../shell/page/page';
import type { StoredAlert } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { STACK_LABELS } from '../../texts/stack-labels';
import { CONTROL, itemOf } from '../stack/item-elements';
import { hasControl, type Stack } from '../stack/stack-settings';

/** Knows whether a stack's pile is open, and so which of its toasts can be read. */
export class Pile {
  readonly #texts = inject(AlertTexts);
  readonly #label = this.#texts.words(STACK_LABELS);
  /** A pile that opened under a finger would move under a swipe, and its count from under a click. */
  readonly #awaitsClick = signal(false);
  readonly #tapped = signal(false);

  /** How many toasts it holds, with those past the stack's limit. */
  readonly size = computed(() => this.stack.alerts().length);
  readonly open = computed(
    () => (this.stack.hovered() && !this.#awaitsClick()) || this.#tapped() || this.stack.working(),
  );

  constructor(private readonly stack: Stack) {
    const page = inject(Page);
    const { element } = stack;
    page.listen(element, 'pointerover', ({ pointerType, target }) =>
      this.#awaitsClick.set(
        pointerType === 'touch' || (target as Element).matches('.alerts-pile-count'),
      ),
    );
    page.listen(
      element,
      'pointerleave',
      ({ pointerType }) => pointerType === 'touch' || this.#tapped.set(false),
    );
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

  /** Says how many toasts a closed pile holds. */
  countLabel(): string | false {
    return !this.open() && this.size() > 1 && this.#label('pile', { count: this.size() });
  }

  /** The pile opens away from its edge, so that the front toast stays where it is. */
  newestOnTop(): boolean {
    return !this.stack.element.dataset['position']?.startsWith('bottom');
  }

  /** Whether a toast counts down only while it can be read. */
  mustBeRead(alert: StoredAlert): boolean {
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
