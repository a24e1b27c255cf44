import type { Rule } from '@angular-devkit/schematics';

const NEXT_STEPS = `Every failed HTTP request now raises an alert. Next, silence those that should not:
  - the session check at start-up, whose 401 is expected:
      http.get('/api/me', { context: alertContext({ ignoreStatus: 401 }) })
  - each request whose errors the app already shows:
      http.post(url, body, { context: alertContext({ silent: true }) })
alertContext comes from 'ngrx-alerts'. If an interceptor of yours already shows every failure,
remove either that or withHttpErrors().`;

export const sayNextSteps: Rule = (_tree, { logger }) => logger.info(NEXT_STEPS);
