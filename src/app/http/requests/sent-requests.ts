import type { HttpRequest } from '@angular/common/http';
import { inject, Injectable, untracked } from '@angular/core';
import { Subject } from 'rxjs';
import { Page } from '../../page/page';
import { HTTP_ERROR_OPTIONS } from '../http-error-options';
import { partsOf, type RequestPart } from './request-facts';
import { UserActs } from './user-acts';

/** Notes each request as it leaves. It must not need the store, which may itself send one. */
@Injectable({ providedIn: 'root' })
export class SentRequests {
  private readonly page = inject(Page);
  private readonly acts = inject(UserActs);
  private readonly options = inject(HTTP_ERROR_OPTIONS, { optional: true });

  /** Emits the ticket of each new request. */
  readonly tickets = new Subject<object>();
  /** Emits the context of each request that begins to wait for Retry. */
  readonly waiting = new Subject<object>();

  note(request: HttpRequest<unknown>, ticket = {}, isResend = false): RequestPart[] {
    const thisTry = { ...this.acts.timing(), ticket, isResend };
    if (!isResend) untracked(() => this.tickets.next(ticket));
    return partsOf(request, thisTry, this.page.document.location?.href, this.options?.graphql);
  }
}
