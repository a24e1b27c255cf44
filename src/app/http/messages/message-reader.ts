import type { HttpResponseBase } from '@angular/common/http';
import { InjectionToken } from '@angular/core';
import type { Alert } from '../../state/alert.model';

/** Gives the messages in a response's headers. `withServerMessages()` provides it. */
export const MESSAGE_READER = /* @__PURE__ */ new InjectionToken<
  (response: HttpResponseBase, method?: string) => Alert[]
>(ngDevMode ? 'withServerMessages' : '');
