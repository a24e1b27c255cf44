import { LocationStrategy } from '@angular/common';
import { inject, Injector } from '@angular/core';
import { Router } from '@angular/router';
import type { Action } from '@ngrx/store';
import { ɵPage } from 'ngrx-alerts';
import { type Observable, Subject } from 'rxjs';
import { followLink } from '../alerts/html/follow-link';
import { markInboxRead } from './state/inbox.actions';
import { TOAST_PREFIX } from './state/inbox.model';

/** Marks a notification as read when its link is followed, in its row or its toast. */
export function followLinks(page = inject(ɵPage), injector = inject(Injector)): Observable<Action> {
  const read$ = new Subject<Action>();
  const follow = (click: MouseEvent): void => {
    const link = (click.composedPath()[0] as Element).closest?.('a');
    const toastId = link?.closest<HTMLElement>('app-alert-item')?.dataset['alertId'];
    const id = toastId?.startsWith(TOAST_PREFIX)
      ? toastId.slice(TOAST_PREFIX.length)
      : link?.matches('app-inbox a') && link.dataset['unread'];
    if (click.button > 1 || !link || typeof id !== 'string') return;
    const router = injector.get(Router);
    // In an app with no routes, each link is the browser's.
    if (router.config.length)
      followLink(link, click, { router, strategy: injector.get(LocationStrategy) }, injector);
    // Later, since a browser does not follow a link that has left the page.
    if (id) page.after(0, () => read$.next(markInboxRead({ id })));
  };
  for (const type of ['click', 'auxclick'] as const) page.listen(page.document, type, follow, true);
  return read$;
}
