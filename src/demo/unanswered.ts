import type { HttpErrorResponse } from '@angular/common/http';

/** With no answer, or only a gateway's, the server may have done what it was asked to. */
export function isUnanswered({ status }: HttpErrorResponse): boolean {
  return status === 0 || status === 502 || status === 504;
}
