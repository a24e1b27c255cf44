import { withHttpErrors } from 'ngrx-alerts';

export const httpErrors = withHttpErrors({
  codes: { EMAIL_EXISTS: 'That address has an account.' },
  toAlert: ({ status, traceId }, alert) =>
    status >= 500 && traceId ? { ...alert, details: [`Reference: ${traceId}`] } : alert,
});
