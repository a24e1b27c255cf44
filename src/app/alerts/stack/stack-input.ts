import { inject, Injector, signal } from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import { APP_ROUTER } from '../../shell/router/with-alert-routing';
import type { StoredAlert } from '../../state/alert.model';
import { sameItems } from '../../state/alerts.selectors';
import { warnUnknown } from '../../state/warnings';
import { dataOf } from '../html/alert-message';
import { followLink } from '../html/follow-link';
import { RedrawThrottle } from '../redraw-throttle';
import { AlertFocus } from './alert-focus';
import { alertIdOf, CONTROL, holdsSelection, itemOf } from './item-elements';
import type { Stack } from './stack-settings';
import { enableSwipe } from './swipe';

/** In ms. */
const HAND_BACK_TIME = 200;

function alertAt(stack: Stack, target: EventTarget | null): StoredAlert | undefined {
  const id = alertIdOf(itemOf(stack.element, target));
  return stack.alerts().find((alert) => alert.id === id);
}

function typedIn(field: HTMLElement & { value?: string }): unknown {
  return field.matches(':read-write') && (field.value ?? field.textContent);
}

/** Handles the clicks, keys and swipes of all the alerts in a stack, so that markup needs no listener. */
export class StackInput {
  readonly #throttle = inject(RedrawThrottle);
  readonly #actions = inject(AlertActions);
  readonly #focus = inject(AlertFocus);
  readonly #injector = inject(Injector);
  readonly #router = inject(APP_ROUTER, { optional: true });

  constructor(private readonly stack: Stack) {
    const page = inject(Page);
    if (page.isBrowser)
      page.outsideZone(() =>
        enableSwipe(
          stack.element,
          (target) => this.#swipeableAt(target),
          (item) => this.#actions.close(alertIdOf(item)!, 'dismissed'),
        ),
      );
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
      if (!event.defaultPrevented && this.#router)
        followLink(control, event, this.#router, this.#injector);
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
      // What the user has typed is not thrown away.
      if (!alert || alert.dismissible === false || typedIn(target)) return this.#focus.leave();
      if (event.isTrusted && this.stack.alerts().length < 2) {
        // Orca 43 does not say where focus has gone if the element that had it is gone by then.
        this.#focus.leave();
        this.#throttle.hold(HAND_BACK_TIME);
      }
      this.#actions.close(alert.id, 'dismissed');
    } else if (/^(Enter| )$/.test(event.key) && target.matches('[data-action][role=button]')) {
      event.preventDefault();
      target.click();
    }
  }

  #pressElement(id: string, element: HTMLElement): void {
    const data = { ...dataOf(element) } as Record<string, string>;
    const name = data['action'];
    delete data['action'];
    if (ngDevMode) {
      const { handlers } = this.#actions;
      if (!handlers.has(name))
        warnUnknown('action', name, handlers.keys(), 'Add it with withAlertActions().');
    }
    this.#actions.report({ id, name, data });
  }

  #swipeableAt(target: Element): HTMLElement | undefined {
    const item = itemOf(this.stack.element, target);
    const isFixed =
      alertAt(this.stack, target)?.dismissible === false || this.stack.settings().swipe === false;
    return isFixed || item?.contains(target.closest(CONTROL)) ? undefined : item;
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
    this.#alertIdsByField.set(field, alertIdOf(itemOf(this.stack, event.target)));
    this.refresh();
  }

  /** Forgets the fields that hold no text, or were removed. A script does either with no event. */
  refresh(): void {
    for (const [field] of this.#alertIdsByField) {
      if (!field.isConnected || !typedIn(field)) this.#alertIdsByField.delete(field);
    }
    this.alertIds.set([...this.#alertIdsByField.values()]);
  }
}
