import { Directive, effect, ElementRef, inject, input, signal } from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { Page } from '../../shell/page/page';
import { warn } from '../../state/warnings';
import { plainText } from '../../texts/plain-text';
import { trustedPolicy } from '../../texts/trusted-policy';
import type { SanitizeHtml } from './sanitize-html';

/** `undefined` until DOMPurify is there, and on the server. */
const sanitizer = signal<SanitizeHtml | undefined>(undefined);
let loading: Promise<void> | undefined;
/** Only dev mode keeps it: a failed load is worth a warning once a message has markup. */
let isNeeded = false;

/** The `data-*` values that each element of a message was written with. */
const withheld = new WeakMap<Element, DOMStringMap>();

/** DOMPurify is a chunk of its own, so that a first alert does not wait for it. */
export function loadSanitizer(): Promise<void> {
  return (loading ??= import('./sanitize-html')
    .then(({ createSanitizeHtml }) => sanitizer.set(createSanitizeHtml(trustedPolicy())))
    .catch((error: unknown) => {
      loading = undefined;
      if (ngDevMode && isNeeded)
        warn('The sanitizer did not load, so messages show as plain text:', error);
    }));
}

/** The element of a view still has its attributes. */
export function dataOf(element: HTMLElement): DOMStringMap {
  return withheld.get(element) ?? element.dataset;
}

/** Fills its element with sanitized HTML, or with that HTML's words while it cannot. */
@Directive({ selector: '[appAlertMessage]' })
export class AlertMessage {
  readonly html = input.required<string>({ alias: 'appAlertMessage' });

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const page = inject(Page);
    const { handlers } = inject(AlertActions);

    effect(() => {
      const html = this.html();
      if (page.isBrowser && /[<&]/.test(html)) {
        const sanitize = sanitizer();
        if (ngDevMode) isNeeded = true;
        const nodes = sanitize?.(html);
        if (nodes) return element.replaceChildren(withholdData(nodes, handlers));
        if (!sanitize) void page.outsideZone(loadSanitizer);
        else if (ngDevMode)
          warn('A message shows as plain text. Allow the Trusted Types policy "ngrx-alerts".');
      }
      element.textContent = plainText(html);
    });
  }
}

/**
 * Takes the `data-*` attributes off a message's elements, where Bootstrap, htmx and their like would
 * obey them. `data-action` stays to mark a control, with its value only if that is meant for us.
 */
function withholdData(message: DocumentFragment, handlers: ReadonlyMap<string, unknown>): Node {
  for (const element of message.querySelectorAll<HTMLElement>('*')) {
    const data = { ...element.dataset };
    withheld.set(element, data);
    for (const name of element.getAttributeNames()) {
      if (name.startsWith('data-')) element.removeAttribute(name);
    }
    const { action } = data;
    if (action !== undefined)
      element.setAttribute('data-action', handlers.has(action) ? action : '');
  }
  return message;
}
