import { Injectable, signal } from '@angular/core';

/** Below this width the open menu covers the page. The same as in side-nav.css. */
const NARROW = '(width < 48rem)';

/** How much of the side navigation shows. */
@Injectable({ providedIn: 'root' })
export class Menu {
  readonly state = signal<'open' | 'collapsed' | 'closed'>(
    matchMedia(NARROW).matches ? 'closed' : 'open',
  );

  toggle(): void {
    this.state.update((state) => (state === 'open' ? 'collapsed' : 'open'));
  }

  close(): void {
    this.state.set('closed');
    document.getElementById('menu-button')?.focus();
  }

  uncoverPage(): void {
    if (this.state() === 'open' && matchMedia(NARROW).matches) this.close();
  }
}
