import { inject } from '@angular/core';
import { ALERT_CONFIG, type AlertPart } from '../../shell/options/alert-config';

/**
 * For attribute bindings, since `[class]` would add Angular's styling code to every app. `classes`
 * gives our own names and then the app's, and `unstyled` is the value of `data-unstyled`.
 */
export function injectLook(): {
  unstyled: '' | null;
  classes(own: string, ...parts: AlertPart[]): string;
} {
  const { classes, unstyled } = inject(ALERT_CONFIG);
  return {
    unstyled: unstyled ? '' : null,
    classes: (own, ...parts) => [own, ...parts.map((part) => classes?.[part])].join(' ').trim(),
  };
}
