import type { HttpResponseBase } from '@angular/common/http';
import { InjectionToken } from '@angular/core';
import type { Alert } from '../../state/alert.model';

/** Gives the messages in the headers of the response to a request with that method. */
export type MessageReader = (response: HttpResponseBase, method?: string) => Alert[];

export const MESSAGE_READER = /* @__PURE__ */ new InjectionToken<MessageReader>(
  ngDevMode ? 'withServerMessages' : '',
);
