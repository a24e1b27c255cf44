import { inject } from '@angular/core';
import { ALERT_CONFIG, type AlertPart } from './alert-config';

export interface AlertLook {
  /** The value of `data-unstyled`, which the style sheets test. */
  unstyled: '' | null;
  /** A `class` attribute: our own names, and then the app's for these parts. */
  classes(own: string, ...parts: AlertPart[]): string;
}

/** For attribute bindings, since `[class]` would add Angular's styling code to every app. */
export function injectLook(): AlertLook {
  const { classes, unstyled } = inject(ALERT_CONFIG);
  return {
    unstyled: unstyled ? '' : null,
    classes: (own, ...parts) => [own, ...parts.map((part) => classes?.[part])].join(' ').trim(),
  };
}
