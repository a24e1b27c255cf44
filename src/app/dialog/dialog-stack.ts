import {
  ApplicationRef,
  createComponent,
  EnvironmentInjector,
  inject,
  Injectable,
  Injector,
} from '@angular/core';
import { ɵPage } from 'ngrx-alerts';
import { guardDoubleClicks } from '../alerts/double-clicks';
import { focusInside, keepFocusIn, rememberFocus } from './dialog-focus';
import { type DialogContent, DialogFrame, type FrameOptions } from './dialog-frame';
import { DialogRef } from './dialog.model';

interface OpenDialog {
  element: HTMLDialogElement;
  ref: DialogRef;
  opener: Element | null;
}

/** Puts dialogs on the page and takes them off, and does what concerns all that are open. */
@Injectable({ providedIn: 'root' })
export class DialogStack {
  readonly #app = inject(ApplicationRef);
  readonly #injector = inject(EnvironmentInjector);
  readonly #page = inject(ɵPage);
  readonly #document = this.#page.document;
  /** The topmost comes first. */
  #dialogs: OpenDialog[] = [];
  #unlockScroll?: () => void;

  constructor() {
    guardDoubleClicks(this.#page);
    // On the window, so that a menu inside the dialog gets the key first.
    const window = this.#document.defaultView;
    if (window) this.#page.listen(window, 'keydown', (event) => this.#closeTopOnEscape(event));
  }

  /** Gives the function that removes the dialog. */
  show(content: DialogContent, options: FrameOptions, ref: DialogRef): () => Promise<void> {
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
    if (this.#page.hasLayout) element.showModal();
    else element.setAttribute('open', '');
    focusInside(element);
    keepFocusIn(element);

    return async () => {
      this.#dialogs = this.#dialogs.filter((each) => each !== dialog);
      element.close?.();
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

  /** Left to itself, a browser closes at once all dialogs that opened with no click between them. */
  #closeTopOnEscape(event: KeyboardEvent): void {
    const [top] = this.#dialogs;
    if (!top || event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const focused = this.#document.activeElement?.closest('dialog') ?? top.element;
    if (focused !== top.element || hasOpenPopover(top.element)) return;
    event.preventDefault();
    if (!event.repeat) top.ref.close();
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
  const { style } = overflows(body) && !overflows(root) ? body : root;
  const { overflowX, overflowY } = style;
  const { scrollbarGutter } = root.style;

  style.overflow = 'hidden';
  if (hasScrollbar) root.style.scrollbarGutter = 'stable';
  return () => {
    Object.assign(style, { overflowX, overflowY });
    Object.assign(root.style, { scrollbarGutter });
  };
}
