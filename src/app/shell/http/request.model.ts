import type { HttpRequest, HttpResponse } from '@angular/common/http';
import { InjectionToken } from '@angular/core';
import type { Subscriber } from 'rxjs';
import type { Alert } from '../../state/alert.model';
import type { Outlet } from '../outlet/outlets';
import type { Timing } from '../page/user-acts';
import type { RequestOptions } from './alert-context';

/** Stands for a request in all its tries. It has the outlets that were on the page at the first. */
export interface Ticket {
  outlets: readonly Outlet[];
  /** Whether its caller has had to wait for Retry. */
  hasWaited?: boolean;
}

/** One try at a request, as it leaves. */
export interface Sending extends Timing {
  request: HttpRequest<unknown>;
  context: RequestOptions;
  ticket: Ticket;
  /** Whether our Retry has sent it again. */
  isResend: boolean;
  /** What the runtime has noted of it, if that was there. */
  parts?: unknown;
}

/** The same try once it has ended: with a response, or else with whatever was thrown. */
export interface Ending extends Sending {
  endedAt: number;
  response?: HttpResponse<unknown>;
  error?: unknown;
  /** With an error. `next` sends the request again, and `error` ends it. */
  caller?: Subscriber<void>;
  /** What has become of a failure while the runtime was not there. */
  early?: EarlyFailure;
}

export interface EarlyFailure {
  /** Whether its `httpRequestFailed` has been dispatched. */
  isReported?: boolean;
  /** Whether the app has handed us its error, and so has an alert for it. */
  isClaimed?: boolean;
  /** The alert with the default words that stands in for its own. */
  alertId?: string;
  /** Whether its alert was closed, cleared or disproved. */
  isOver?: boolean;
}

/** Gives the messages in a response's headers. `readSentence` gives a text if it is fit for users. */
export type MessageReader = (
  response: Pick<HttpResponse<unknown>, 'url' | 'headers' | 'status'>,
  method: string,
  readSentence?: (text: string) => string | undefined,
) => Alert[];

export const MESSAGE_READER = /* @__PURE__ */ new InjectionToken<MessageReader>(
  ngDevMode ? 'withServerMessages' : '',
);
