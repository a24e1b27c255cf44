import { createAction, props } from '@ngrx/store';
import type { ErrorDescription } from '../../state/error.model';

/** A failed request as plain JSON, with no header, request body, query or password in it. */
export interface HttpFailure extends ErrorDescription {
  method: string;
  /** Without its query, fragment and credentials. */
  url: string;
  /** 0 when there was no answer. */
  status: number;
  /** The seconds that `Retry-After` asks for. */
  retryAfter?: number;
  /** From `alertContext`. */
  alertKey?: string;
  /** Whether `withServerMessages()` has shown a message that came with the response. */
  explained?: boolean;
}

/**
 * Dispatched once for each failed request. It changes no state; it is for the app's effects.
 *
 * ```ts
 * actions$.pipe(ofType(httpRequestFailed), filter(({ failure }) => failure.status === 401));
 * ```
 */
export const httpRequestFailed = /* @__PURE__ */ createAction(
  '[Alert/HTTP] Request Failed',
  /* @__PURE__ */ props<{ failure: HttpFailure }>(),
);
