import { DestroyRef, Directive, DOCUMENT, ElementRef, inject } from '@angular/core';

/** Keeps the focused control from lying under the banner, which sticks to the top of the page. */
@Directive({ selector: '[demoStickyBanner]' })
export class StickyBanner {
  constructor() {
    const banner = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const document = inject(DOCUMENT);

    const sizes = new ResizeObserver(() => {
      const { top, bottom, height } = banner.getBoundingClientRect();
      // The page's scroll padding includes it.
      document.documentElement.style.setProperty('--banner-height', `${height}px`);
      const focused = document.querySelector('main :focus');
      const place = focused?.getBoundingClientRect();
      if (place && place.top < bottom && place.bottom > top)
        focused?.scrollIntoView({ block: 'nearest' });
    });
    sizes.observe(banner);
    inject(DestroyRef).onDestroy(() => sizes.disconnect());
  }
}
