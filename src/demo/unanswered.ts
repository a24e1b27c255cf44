import type { HttpErrorResponse } from '@angular/common/http';

/** With no answer, or only a gateway's, the server may have done what it was asked to. */
export const UNANSWERED = [0, 502, 504];

export function isUnanswered({ status }: HttpErrorResponse): boolean {
  return UNANSWERED.includes(status);
}
