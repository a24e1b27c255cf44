import { PlatformLocation } from '@angular/common';
import { HttpHeaders } from '@angular/common/http';
import {
  APP_BOOTSTRAP_LISTENER,
  ApplicationRef,
  inject,
  provideEnvironmentInitializer,
} from '@angular/core';
import { TOAST } from '../../state/alert.model';
import { addAlert } from '../../state/alerts.actions';
import { warn } from '../../state/warnings';
import { TRANSLATE } from '../../texts/alert-labels';
import { MESSAGE_READER, type MessageReader } from '../http/request.model';
import { originOf } from '../http/urls';
import { type AlertFeature, alertFeature } from '../options/alert-config';
import { Page } from '../page/page';
import { AlertStore } from '../store/alert-store';
import { readHeaderMessages, readJhipsterHeaders, readMessageList } from './read-messages';
import { CarriedMessages, createCacheCheck, isPageFromHistory } from './repeated-messages';

/** Whose messages are shown. */
export interface ServerMessageOptions {
  /** Origins to hear besides the app's own, such as `https://api.example.com`. */
  origins?: readonly string[];
}

const FLASH_MESSAGES = 'script#alerts[type="application/json"]';

/**
 * Shows, as text, the messages that a server puts into response headers or the served page.
 *
 * ```ts
 * provideAlerts(withServerMessages({ origins: ['https://api.example.com'] }));
 * ```
 */
export function withServerMessages({ origins = [] }: ServerMessageOptions = {}): AlertFeature {
  return alertFeature(
    { provide: MESSAGE_READER, useFactory: () => createReader(origins) },
    provideEnvironmentInitializer(showPageMessages),
    { provide: APP_BOOTSTRAP_LISTENER, multi: true, useFactory: awaitHydration },
  );
}

function createReader(origins: readonly string[]): MessageReader {
  const { document, isBrowser } = inject(Page);
  const carried = inject(CarriedMessages);
  const translate = inject(TRANSLATE, { optional: true });
  for (const origin of origins) {
    if (ngDevMode && !originOf(origin))
      warn(`withServerMessages() ignores "${origin}": write it like "https://api.example.com".`);
  }
  // The server's document has no base URI.
  const pageUrl = isBrowser ? document.location.href : inject(PlatformLocation).href;
  const heard = new Set([pageUrl, ...origins].map((url) => originOf(url)));
  const isCached = createCacheCheck();
  return ({ url, headers: received, status }, method, readSentence) => {
    // The response's URL is the one after redirects.
    const origin = originOf(url ?? '', isBrowser ? document.baseURI : pageUrl);
    if (!origin || !heard.has(origin)) return [];
    const headers = copyOf(received);
    const hasFailed = status >= 400;
    const messages = [
      ...readHeaderMessages(headers, hasFailed ? 'danger' : 'info'),
      ...readJhipsterHeaders(headers, hasFailed, translate, readSentence),
    ];
    // A request that failed on the server is sent again by the browser, and that one decides.
    if (hasFailed) return messages;
    if (method === 'GET' && isCached(url!, headers, messages)) return [];
    if (isBrowser) return carried.withoutRepeats(messages);
    carried.pack(messages);
    return [];
  };
}

/** In dev mode, the transfer cache's headers warn when they are asked for one that they lack. */
function copyOf(headers: HttpHeaders): HttpHeaders {
  const entries = headers.keys().map((name) => [name, headers.getAll(name) ?? []] as const);
  return new HttpHeaders(Object.fromEntries(entries));
}

function showPageMessages(): void {
  const { document, isBrowser, hasLayout } = inject(Page);
  if (!isBrowser) return;
  const script = document.querySelector(FLASH_MESSAGES);
  // It is spent, also for another app on this page.
  script?.remove();
  const flashed = script ? readMessageList(script.textContent, FLASH_MESSAGES, 'info') : [];
  const messages = [...flashed, ...inject(CarriedMessages).unpack()];
  for (const alert of hasLayout && isPageFromHistory() ? [] : messages) {
    inject(AlertStore).dispatch(addAlert({ alert: { alertKey: TOAST, ...alert } }));
  }
}

function awaitHydration(): () => void {
  const app = inject(ApplicationRef);
  const carried = inject(CarriedMessages);
  return () => void app.whenStable().then(() => carried.stopAwaiting());
}
