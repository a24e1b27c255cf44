import { Directive, effect, ElementRef, inject, InjectionToken, input } from '@angular/core';
import { Page } from '../../page/page';
import { AlertTexts } from '../../settings/alert-texts';
import type { AlertText, StoredAlert } from '../../state/alert.model';

/** Writes the time until an alert's deadline into its element, with no change detection. */
@Directive({ selector: '[appTimeLeft]' })
export class TimeLeft {
  readonly alert = input.required<StoredAlert>({ alias: 'appTimeLeft' });

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const page = inject(Page);
    const timeLeftOf = injectTimeLeft();

    effect((onCleanup) => {
      const alert = this.alert();
      let cancel: (() => void) | undefined;
      const draw = (): void => {
        const left = msLeft(alert);
        element.textContent = timeLeftOf(alert);
        if (left && page.moves) cancel = page.after(left % 1000 || 1000, draw);
      };
      draw();
      onCleanup(() => cancel?.());
    });
  }
}

/** The milliseconds until an alert's deadline, or 0 if it has none ahead. */
export function msLeft({ deadline = 0 }: StoredAlert): number {
  return Math.max(deadline - Date.now(), 0);
}

/** Words a `Retry-After` by its own label. `withHttpErrors()` provides it, so that no other app pays. */
export const WAIT_WORDING = new InjectionToken<(label: AlertText, seconds: number) => string>(
  ngDevMode ? 'WAIT_WORDING' : '',
);

/** Gives the function that words the time left, such as "4:59 left". At zero it gives nothing. */
export function injectTimeLeft(): (alert: StoredAlert) => string {
  const label = inject(AlertTexts).words();
  const wordWait = inject(WAIT_WORDING, { optional: true });
  return (alert) => {
    const seconds = Math.ceil(msLeft(alert) / 1000);
    if (!seconds) return '';
    if (wordWait && alert.ɵdeadlineText) return wordWait(alert.ɵdeadlineText, seconds);
    const hours = Math.floor(seconds / 3600);
    const clock = new Date((seconds % 3600) * 1000).toISOString().slice(14, 19);
    return label('timeLeft', { time: hours ? `${hours}:${clock}` : clock.replace(/^0/, '') });
  };
}
