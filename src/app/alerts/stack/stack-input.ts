import { inject, signal } from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import type { StoredAlert } from '../../state/alert.model';
import { sameItems } from '../../state/alerts.selectors';
import { warnUnknown } from '../../state/warnings';
import { dataOf } from '../html/alert-message';
import { injectFollowLink } from '../html/follow-link';
import { AlertFocus } from './alert-focus';
import { alertIdOf, CONTROL, holdsSelection, itemOf } from './item-elements';
import type { Stack } from './stack-settings';
import { enableSwipe, type Swipeable } from './swipe';

function alertAt(stack: Stack, target: EventTarget | null): StoredAlert | undefined {
  const id = alertIdOf(itemOf(stack.element, target));
  return id === undefined ? undefined : stack.alerts().find((alert) => alert.id === id);
}

/** Handles the clicks, keys and swipes of all the alerts in a stack, so that markup needs no listener. */
export class StackInput {
  readonly #actions = inject(AlertActions);
  readonly #focus = inject(AlertFocus);
  readonly #followLink = injectFollowLink();

  constructor(private readonly stack: Stack) {
    const page = inject(Page);
    if (page.isBrowser)
      page.outsideZone(() => enableSwipe(stack.element, (target) => this.#swipeableAt(target)));
  }

  click(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    const alert = alertAt(this.stack, target);
    const item = itemOf(this.stack.element, target);
    if (!alert || !item) return;
    const closest = <Found extends HTMLElement>(selector: string): Found | null => {
      const found = target.closest<Found>(selector);
      return item.contains(found) ? found : null;
    };

    const control = closest<HTMLAnchorElement>('[data-action],a[href]');
    if (control?.hasAttribute('data-action')) {
      event.preventDefault();
      // The app may have a listener of its own for `data-action`, further up.
      event.stopPropagation();
      this.#pressElement(alert.id, control);
    } else if (control) {
      if (!event.defaultPrevented) this.#followLink?.(control, event);
    } else if (alert.tapToDismiss ?? this.stack.settings().tapToDismiss) {
      if (alert.dismissible === false || closest(CONTROL) || holdsSelection(item)) return;
      this.#actions.close(alert.id, 'dismissed');
    }
  }

  keydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const target = event.target as HTMLElement;
    if (event.key === 'Escape' && this.stack.settings().appearance === 'toast') {
      // A dialog behind the toast would close too.
      event.preventDefault();
      event.stopPropagation();
      const alert = alertAt(this.stack, target);
      if (alert && alert.dismissible !== false) this.#actions.close(alert.id, 'dismissed');
      else this.#focus.leave();
    } else if (/^(Enter| )$/.test(event.key) && target.matches('[data-action][role=button]')) {
      event.preventDefault();
      target.click();
    }
  }

  #pressElement(id: string, element: HTMLElement): void {
    const { handlers } = this.#actions;
    const { action: name = '', ...data } = dataOf(element) as Record<string, string>;
    if (ngDevMode && !handlers.has(name))
      warnUnknown('action', name, handlers.keys(), 'Add it with withAlertActions().');
    this.#actions.report({ id, name, data });
  }

  #swipeableAt(target: Element): Swipeable | undefined {
    const item = itemOf(this.stack.element, target);
    const alert = alertAt(this.stack, target);
    if (!item || !alert || alert.dismissible === false) return undefined;
    if (this.stack.settings().swipe === false) return undefined;
    if (item.contains(target.closest(CONTROL))) return undefined;
    return {
      item,
      holdsSelection: () => holdsSelection(item),
      dismiss: () => this.#actions.close(alert.id, 'dismissed'),
    };
  }
}

/** Knows which alerts of a stack hold text that the user has typed. */
export class Drafts {
  readonly #alertIdsByField = new Map<HTMLInputElement, string | undefined>();
  readonly alertIds = signal<(string | undefined)[]>([], { equal: sameItems });

  constructor(private readonly stack: HTMLElement) {}

  /** Call it for each `input` event. */
  note(event: Event): void {
    const field = event.composedPath()[0] as HTMLInputElement;
    if (field.matches(':read-write')) {
      this.#alertIdsByField.set(field, alertIdOf(itemOf(this.stack, event.target)));
    }
    this.refresh();
  }

  /** Forgets the fields that were emptied or removed. A script does either with no event. */
  refresh(): void {
    for (const [field] of this.#alertIdsByField) {
      const text = field.isConnected && (field.value ?? field.textContent);
      if (!text) this.#alertIdsByField.delete(field);
    }
    this.alertIds.set([...this.#alertIdsByField.values()]);
  }
}
