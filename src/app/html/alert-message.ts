import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { warn } from '../state/warn';
import { plainText } from '../settings/plain-text';
import { AlertActions } from './alert-actions';
import { Sanitizer } from './sanitizer';

/** Fills its element with sanitized HTML, or with that HTML's words while it cannot. */
@Directive({ selector: '[appAlertMessage]' })
export class AlertMessage {
  readonly html = input.required<string>({ alias: 'appAlertMessage' });

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const sanitizer = inject(Sanitizer);
    const actions = inject(AlertActions);

    effect(() => {
      const html = this.html();
      if (/[<&]/.test(html)) {
        const sanitize = sanitizer.sanitize();
        try {
          const nodes = sanitize?.(html, actions);
          if (nodes) return element.replaceChildren(nodes);
          if (!sanitize) sanitizer.load();
          else if (ngDevMode)
            warn('A message shows as plain text. Allow the Trusted Types policy "ngrx-alerts".');
        } catch (error) {
          if (ngDevMode) warn('A message shows as plain text, since sanitizing it failed:', error);
        }
      }
      element.textContent = plainText(html);
    });
  }
}
