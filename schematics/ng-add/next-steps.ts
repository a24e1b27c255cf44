import type { Rule } from '@angular-devkit/schematics';

const NEXT_STEPS = `Every failed HTTP request now raises an alert, but for reads below /assets/ and /i18n/.
In dev mode the console names the request of each alert. To silence one, add it to the
"defaults" of withHttpErrors(), or send it with alertContext({ silent: true }) from 'ngrx-alerts'.
If an interceptor of yours already shows every failure, remove either that or withHttpErrors().`;

export const sayNextSteps: Rule = (_tree, { logger }) => logger.info(NEXT_STEPS);
