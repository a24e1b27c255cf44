import type { LocationStrategy } from '@angular/common';
import { ErrorHandler, type Injector, NgZone } from '@angular/core';
import type { Router, Routes } from '@angular/router';

/** Sends a plain click on a link into the app through the router. */
export function followLink(
  link: HTMLAnchorElement,
  click: MouseEvent,
  { router, strategy }: { router: Router; strategy: LocationStrategy },
  injector: Injector,
): void {
  const isModified =
    click.button || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey;
  const url = isModified || link.target ? undefined : routerUrlOf(link, router, strategy);
  if (url === undefined) return;
  click.preventDefault();
  injector
    .get(NgZone)
    .run(() => router.navigateByUrl(url))
    .catch((error: unknown) => injector.get(ErrorHandler).handleError(error));
}

/** Where a link leads inside the app, or `undefined` if it leads out of it. */
function routerUrlOf(
  link: HTMLAnchorElement,
  router: Router,
  strategy: LocationStrategy,
): string | undefined {
  const { location, baseURI } = link.ownerDocument;
  const { pathname, search, hash } = link;
  if (link.protocol !== location.protocol || link.host !== location.host) return undefined;

  const usesHash = strategy.prepareExternalUrl('/page').startsWith('#');
  const baseHref = usesHash ? '.' : strategy.getBaseHref() || '/';
  const base = new URL(baseHref, baseURI).pathname.replace(/\/(index\.html)?$/, '');
  const isFragment = !!link.getAttribute('href')?.startsWith('#');
  if (usesHash && hash.startsWith('#/')) {
    const isThisApp = isFragment || [location.pathname, `${base}/`].includes(pathname);
    return isThisApp ? hash.slice(1) : undefined;
  }
  // The browser would resolve it against <base>, and so leave the page.
  if (isFragment) return router.url.split('#')[0] + hash;

  const isUnderBase = `${pathname}/`.startsWith(`${base}/`);
  const path = isUnderBase ? pathname.slice(base.length) || '/' : pathname;
  // "/user" may mean the route, as in a routerLink, and "/report.pdf" a file on the server.
  const isInDoubt = !isUnderBase || /\.[a-z]\w{1,4}$/i.test(path);
  return isInDoubt && !hasRoute(router.config, path.split(/[/;]/)[1])
    ? undefined
    : path + search + hash;
}

function hasRoute(routes: Routes, firstSegment: string): boolean {
  return routes.some(({ path, children = [] }) =>
    path === '' ? hasRoute(children, firstSegment) : path?.split('/')[0] === firstSegment,
  );
}
