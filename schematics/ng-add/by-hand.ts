import type { Rule } from '@angular-devkit/schematics';

/** With these types, "Saved" is a toast that leaves by itself. */
export const OUTLET = '<app-alerts types="danger warning" />';

const STORE_STEP =
  "Add provideStore() from '@ngrx/store' to the root providers, unless they have a store.";

const ALERTS_STEP =
  "Add provideAlerts(withHttpErrors(), withAlertRouting()) from 'ngrx-alerts' to them too.";

export const INTERCEPTOR_STEP =
  "Give provideHttpClient() withInterceptors([alertsInterceptor]), from 'ngrx-alerts'.";

export const OUTLET_STEP = `For a banner, import AlertOutlet from 'ngrx-alerts' and put ${OUTLET} in a template.`;

export const COLLAPSE_STEP =
  "To collapse several toasts into a pile, give provideAlerts() withCollapsedToasts(), from 'ngrx-alerts'.";

export const ROUTING_STEP =
  "If the app has a router or gets one, give provideAlerts() withAlertRouting(), from 'ngrx-alerts'.";

export const ALL_STEPS = [STORE_STEP, ALERTS_STEP, INTERCEPTOR_STEP, OUTLET_STEP, COLLAPSE_STEP];

/** Edits nothing, and tells the user why and what is left to do. */
export function byHand(reason: string, steps: string[]): Rule {
  return (_tree, { logger }) => logger.warn(withSteps(`${reason} To finish by hand:`, steps));
}

/** Tells the user of a part that the app works without: why it was left out, and how to add it. */
export function leftOut(part: string, reason: string, steps: string[]): Rule {
  return (_tree, { logger }) =>
    logger.info(withSteps(`Left out ${part}, because ${reason}.`, steps));
}

function withSteps(heading: string, steps: string[]): string {
  return [heading, ...steps.map((step) => `  - ${step}`)].join('\n');
}
