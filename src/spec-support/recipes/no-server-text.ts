import { withHttpErrors } from 'ngrx-alerts';

export const httpErrors = withHttpErrors({
  serverText: false,
  codes: { EMAIL_EXISTS: 'That address has an account.' },
});
