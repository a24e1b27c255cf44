import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  inject,
  Injectable,
  Injector,
  NgZone,
} from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import { guardDoubleClicks } from '../alerts/double-clicks';
import { focusInside, keepFocusIn, rememberFocus } from './dialog-focus';
import { type DialogContent, DialogFrame, type FrameOptions } from './dialog-frame';
import type { DialogHandle } from './dialog-handle';
import { DialogRef } from './dialog.model';
import { coversOverlays, hostPopups, POPUPS } from './host-popups';

interface OpenDialog {
  element: HTMLDialogElement;
  ref: DialogHandle;
  opener: Element | null;
}

/** Puts dialogs on the page and takes them off, and does what concerns all that are open. */
@Injectable({ providedIn: 'root' })
export class DialogStack {
  readonly #app = inject(ApplicationRef);
  readonly #injector = inject(EnvironmentInjector);
  readonly #zone = inject(NgZone);
  readonly #page = inject(ɵPage);
  readonly #document = this.#page.document;
  /** The topmost comes first. */
  #dialogs: OpenDialog[] = [];
  #unlockScroll?: () => void;
  /** Whether no key has gone down since the top dialog opened. */
  #isKeyFromBefore = false;
  /** Whether the Escape that is down is meant for another library's popup. */
  #isPopupEscape = false;

  constructor() {
    const page = this.#page;
    guardDoubleClicks(page);
    const window = this.#document.defaultView;
    if (!window) return;
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      page.listen(window, type, (event) => this.#dropOpeningKey(event), true);
    // On the window, so that a menu inside the dialog gets the key first.
    page.listen(window, 'keydown', (event) => this.#closeTopOnEscape(event));
  }

  /** Gives the function that removes the dialog. */
  show(content: DialogContent, options: FrameOptions, ref: DialogHandle): () => Promise<void> {
    const parent = options.injector ?? this.#injector;
    const frame = createComponent(DialogFrame, {
      environmentInjector: parent.get(EnvironmentInjector),
      elementInjector: Injector.create({
        parent,
        providers: [{ provide: DialogRef, useValue: ref }],
      }),
    });
    const element = frame.location.nativeElement as HTMLDialogElement;
    const dialog = { element, ref, opener: this.#document.activeElement };
    const restoreFocus = rememberFocus([dialog, ...this.#dialogs].map(({ opener }) => opener));
    const destroy = (): void => {
      frame.destroy();
      element.remove();
    };

    try {
      frame.setInput('content', content);
      frame.setInput('options', options);
      this.#document.body.append(element);
      this.#app.attachView(frame.hostView);
      frame.changeDetectorRef.detectChanges();
    } catch (error) {
      destroy();
      throw error;
    }
    this.#dialogs = [dialog, ...this.#dialogs];
    this.#unlockScroll ??= lockScroll(this.#document);
    this.#isKeyFromBefore = true;
    let handBackPopups: (() => void) | undefined;
    if (this.#page.hasLayout) {
      element.showModal();
      const isTop = (): boolean => this.#dialogs[0] === dialog;
      handBackPopups = this.#page.outsideZone(() => hostPopups(element, isTop));
    } else element.setAttribute('open', '');
    element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape' || !coversOverlays(element)) return;
      // The CDK listens on the body, and would close its own top overlay.
      event.stopPropagation();
      this.#closeTopOnEscape(event);
    });
    this.#followBrowser(dialog);
    focusInside(element);
    keepFocusIn(element);

    return async () => {
      this.#dialogs = this.#dialogs.filter((each) => each !== dialog);
      element.close?.();
      handBackPopups?.();
      if (!this.#dialogs.length) {
        this.#unlockScroll?.();
        this.#unlockScroll = undefined;
      }
      // The toasts move out of a closed dialog in a microtask, and the opener may be among them.
      await Promise.resolve();
      destroy();
      restoreFocus(this.#document);
    };
  }

  /** The key that opens a dialog, or its repeat, never answers it. */
  #dropOpeningKey(event: KeyboardEvent): void {
    if (event.type === 'keydown') this.#isKeyFromBefore &&= event.repeat;
    const isAnswer = event.isTrusted && /^(Enter| |Escape)$/.test(event.key);
    if (!this.#isKeyFromBefore || !this.#dialogs.length || !isAnswer) return;
    event.preventDefault();
    if (event.type !== 'keyup' || this.#dialogs[0].element.contains(event.target as Node))
      event.stopPropagation();
  }

  /** Left to itself, a browser closes at once all dialogs that opened with no click between them. */
  #closeTopOnEscape(event: KeyboardEvent): void {
    const [top] = this.#dialogs;
    if (!top || event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const active = this.#document.activeElement;
    if ((active?.closest('dialog') ?? top.element) !== top.element) return;
    this.#isPopupEscape = !!active?.closest(`.${POPUPS}`);
    if (this.#isPopupEscape) this.#page.after(0, () => (this.#isPopupEscape = false));
    if (this.#isPopupEscape || hasOpenPopover(top.element)) return;
    event.preventDefault();
    if (!event.repeat && !this.#isKeyFromBefore) this.#zone.run(() => top.ref.dismiss());
  }

  /** A `<form method="dialog">` and a phone's back gesture close the element itself. */
  #followBrowser({ element, ref }: OpenDialog): void {
    let isForced = false;
    let wasForPopup = false;
    element.addEventListener('cancel', (event) => {
      // A file input fires one too.
      if (event.target !== element) return;
      event.preventDefault();
      // A browser lets a page refuse only once for each click.
      isForced = !event.cancelable;
      if (!this.#isPopupEscape && !isForced) void ref.dismiss();
      wasForPopup = this.#isPopupEscape;
    });
    element.addEventListener('close', () => {
      if (!isForced || !ref.isOpen) return ref.close(element.returnValue || undefined);
      isForced = false;
      element.showModal();
      if (!wasForPopup) void ref.dismiss();
    });
  }
}

function hasOpenPopover(dialog: HTMLElement): boolean {
  return 'popover' in dialog && !!dialog.querySelector(':popover-open:not([popover=manual])');
}

/** Stops the page from scrolling, keeps its width, and gives the function that undoes both. */
function lockScroll({ documentElement: root, body, defaultView }: Document): () => void {
  if (!defaultView) return () => undefined;
  const hasScrollbar = defaultView.innerWidth > root.clientWidth;
  const overflows = (element: Element): boolean =>
    defaultView.getComputedStyle(element).overflow !== 'visible';
  // A body's overflow passes to the viewport only while the root has none. Taking that away would
  // make the body a scroller of its own, and move all that is sticky.
  const locked = overflows(body) && !overflows(root) ? body : root;

  // Attributes, since another library's modal saves and restores the same inline styles.
  locked.toggleAttribute('data-alerts-locked', true);
  root.toggleAttribute('data-alerts-gutter', hasScrollbar);
  return () => {
    locked.removeAttribute('data-alerts-locked');
    root.removeAttribute('data-alerts-gutter');
  };
}
