import {
  type HttpBackend,
  HttpContextToken,
  HttpErrorResponse,
  type HttpEvent,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import type { AlertContextOptions } from 'ngrx-alerts';
import { Observable } from 'rxjs';

/** What the app does with a request's error. */
export type Handling = 'nothing' | 'error' | 'message' | 'no error' | 'track' | 'alertWhile';

/** A request that the app may send. */
export interface Plan extends AlertContextOptions {
  method: string;
  url: string;
  text: string;
  handling: Handling;
  /** The status with which its first try ends before `subscribe` returns. */
  atOnce?: number;
}

/** One request in all its tries, as the test saw it. Times are ticks of one counter. */
export interface Call extends Plan {
  id: number;
  session: number;
  sentAt: number;
  actedAt: number;
  tries: Try[];
  /** How often its caller got a value or an error. */
  ends: number;
  isCancelled?: boolean;
  /** The user or a navigation has taken its alert away. */
  isExcused?: boolean;
  isReplaced?: boolean;
}

export interface Try {
  call: Call;
  sentAt: number;
  status?: number;
  endedAt?: number;
  /** In ms of the fake clock. */
  endTime?: number;
  answer(status: number): void;
}

export const CALL = new HttpContextToken<Call>(() => undefined as never);

export const isWrite = ({ method }: Call) => method !== 'GET';
export const statusOf = (call: Call) => call.tries.at(-1)?.status;
export const hasFailed = (call: Call) => ![undefined, 200].includes(statusOf(call));
export const isWaiting = (call: Call) =>
  !call.ends && !call.isCancelled && call.tries[0]?.status !== undefined;
export const sentenceOf = (call: Call) => `Refusal ${call.id} stands.`;

/** Answers when it is told to. Whatever it does not refuse with a 4xx may have changed a record. */
export class ModelServer implements HttpBackend {
  readonly underWay: Try[] = [];

  constructor(
    private readonly now: () => number,
    private readonly onTry: (call: Call, request: HttpRequest<unknown>) => void,
    private readonly onAnswer: (call: Call) => void,
  ) {}

  handle(request: HttpRequest<unknown>) {
    const call = request.context.get(CALL);
    return new Observable<HttpEvent<unknown>>((caller) => {
      this.onTry(call, request);
      const leave = () => {
        if (this.underWay.includes(attempt))
          this.underWay.splice(this.underWay.indexOf(attempt), 1);
      };
      const attempt: Try = {
        call,
        sentAt: this.now(),
        answer: (status) => {
          leave();
          Object.assign(attempt, { status, endedAt: this.now(), endTime: Date.now() });
          this.onAnswer(call);
          const { urlWithParams: url } = request;
          const error = status === 409 ? sentenceOf(call) : null;
          if (status !== 200) return caller.error(new HttpErrorResponse({ status, url, error }));
          caller.next(new HttpResponse({ status, url }));
          caller.complete();
        },
      };
      call.tries.push(attempt);
      this.underWay.push(attempt);
      if (call.atOnce !== undefined && call.tries.length === 1) attempt.answer(call.atOnce);
      return leave;
    });
  }
}
