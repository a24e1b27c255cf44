import { withHttpErrors } from 'ngrx-alerts';

export const httpErrors = withHttpErrors({
  defaults: ({ url, method }) =>
    url.startsWith('/api/') ? { retry: method === 'GET' } : { silent: true },
  isFailure: ({ body }) => body?.success === false,
});
