import { inject, Injectable, signal } from '@angular/core';
import { warn } from '../state/warn';
import { Page } from '../page/page';
import type { SanitizeHtml } from './sanitize-html';

/** Fetches DOMPurify when the app is first idle, or earlier if a message needs it. */
@Injectable({ providedIn: 'root' })
export class Sanitizer {
  private readonly page = inject(Page);
  private loading = false;

  /** `undefined` until DOMPurify is there, and on the server. */
  readonly sanitize = signal<SanitizeHtml | undefined>(undefined);

  constructor() {
    this.page.loadWhenIdle(() => this.load());
  }

  load(): void {
    if (this.loading || !this.page.isBrowser) return;
    this.loading = true;
    this.page
      .outsideZone(() => import('./purify'))
      .then(({ createSanitizer }) => this.sanitize.set(createSanitizer()))
      .catch((error: unknown) => {
        this.loading = false;
        if (ngDevMode) warn('The sanitizer did not load, so messages show as plain text:', error);
      });
  }
}
