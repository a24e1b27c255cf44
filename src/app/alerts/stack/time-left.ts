import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { waitInWords } from '../../errors/retry-after';
import { Page } from '../../shell/page/page';
import type { PrivateFields, StoredAlert } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { fillPlaceholders } from '../../texts/compose-text';
import { STACK_LABELS } from '../../texts/stack-labels';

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

/** Gives the function that words the time left, such as "4:59 left". At zero it gives nothing. */
export function injectTimeLeft(): (alert: StoredAlert & PrivateFields) => string {
  const texts = inject(AlertTexts);
  const label = texts.words(STACK_LABELS);
  return (alert) => {
    const seconds = Math.ceil(msLeft(alert) / 1000);
    if (!seconds) return '';
    if (alert.ɵdeadlineText) {
      const [key, args] = [alert.ɵdeadlineText].flat() as [string, object?];
      // A sentence that nobody has translated gets its time in English too.
      const isEnglish = !args || texts.text([key, { ...args }]) === key;
      const values = {
        ...args,
        seconds,
        when: waitInWords(seconds, isEnglish ? 'en' : texts.language()),
      };
      return args ? texts.text([key, values]) : fillPlaceholders(key, values);
    }
    const hours = Math.floor(seconds / 3600);
    const clock = new Date((seconds % 3600) * 1000).toISOString().slice(14, 19);
    return label('timeLeft', { time: hours ? `${hours}:${clock}` : clock.replace(/^0/, '') });
  };
}
