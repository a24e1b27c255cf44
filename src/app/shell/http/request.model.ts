import type { HttpEvent, HttpHandlerFn, HttpRequest, HttpResponse } from '@angular/common/http';
import { InjectionToken } from '@angular/core';
import type { Subscriber } from 'rxjs';
import type { Alert } from '../../state/alert.model';
import type { Outlet } from '../outlet/outlets';
import type { Timing } from '../page/user-acts';
import type { RequestOptions } from './alert-context';

/** Stands for a request in all its tries. It has the outlets that were on the page at the first. */
export interface Ticket {
  outlets: readonly Outlet[];
  hasSucceeded?: boolean;
}

/** A request as it leaves. */
export interface Sending extends Timing {
  request: HttpRequest<unknown>;
  context: RequestOptions;
  ticket: Ticket;
  /** The interceptors after ours, through which it goes again. */
  next: HttpHandlerFn;
  /** Its body as text, or a form's entries, since the app may go on changing the object. */
  body: unknown;
  /** `AlertStore.version` at that time. */
  version: number;
  /** Takes it out of the loader's queue. */
  drop?: () => void;
}

/** How a try has ended: with a response, or else with whatever was thrown. */
export interface Result {
  response?: HttpResponse<unknown>;
  error?: unknown;
  /** Given with the error of a first try. */
  caller?: Subscriber<HttpEvent<unknown>>;
}

export interface Ending extends Sending, Result {
  endedAt: number;
  /** The task in which its caller got the error. */
  task: number;
  /** Whether the app's `isFailure` has turned its response down. */
  isRejected?: boolean;
  /** Whether it is a read that was refused during start-up, which shows only if the app asks. */
  isProbe?: boolean;
  /** Whether its caller waits for Retry, unless the runtime finds a reason against that. */
  mayWait?: boolean;
  /** What has become of a failure while the runtime was not there. */
  early?: EarlyFailure;
}

export interface EarlyFailure {
  status: number;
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
