import type { HttpHeaders } from '@angular/common/http';
import {
  type Alert,
  type AlertText,
  type AlertType,
  TOAST,
  type ToastPosition,
  type Translatable,
} from '../../state/alert.model';
import { readAlertType } from '../../state/read-alert';
import { isObject } from '../../state/read-values';
import { warn } from '../../state/warnings';
import { fillPlaceholders } from '../../texts/compose-text';
import { capitalize, decodeForm, spellOut } from '../../texts/identifiers';
import { errorAlert } from '../loader/error-alert';
import { decodeHeaderText, decodePercent, decodeUtf8 } from './decode-header';

const POSITION = /^(?:toast-)?((?:top|bottom)-(?:left|center|right|full-width))$/;

/** The messages of both header conventions. `fallback` is the type of one that names none. */
export function readHeaderMessages(headers: HttpHeaders, fallback: AlertType): Alert[] {
  return [...readNotification(headers, fallback), ...readListHeader(headers, fallback)];
}

/** The messages in a JSON array. `source` names it in a warning. */
export function readMessageList(
  json: string,
  source: string,
  fallback: AlertType,
  decode = (text: string): string => text,
): Alert[] {
  let entries: unknown[];
  try {
    // A repeated header arrives as "[…], […]".
    entries = (JSON.parse(`[${json}]`) as unknown[]).flat();
  } catch {
    if (ngDevMode) warn(`The ${source} is ignored, because it is not JSON:`, json);
    return [];
  }
  return entries.flatMap((entry) => {
    const alert = isObject(entry) && toAlert(entry, fallback, decode);
    if (ngDevMode && !alert)
      warn(`An entry in the ${source} is ignored, because it has no "message" or "title":`, entry);
    return alert || [];
  });
}

function readNotification(headers: HttpHeaders, fallback: AlertType): Alert[] {
  const part = (name: string): string | null => headers.get(`x-notification-${name}`);
  const entry = { type: part('type')?.split(',')[0], title: part('title'), message: part('body') };
  const alert = toAlert(entry, fallback, decodeHeaderText);
  if (ngDevMode && entry.type && !alert)
    warn('The header x-notification-type is ignored, because no -title or -body came with it.');
  return alert ? [alert] : [];
}

function readListHeader(headers: HttpHeaders, fallback: AlertType): Alert[] {
  const json = decodeUtf8(headers.getAll('messages')?.join() ?? '');
  const source = ngDevMode ? 'header "messages"' : '';
  // A server encodes either the whole header or each text in it.
  return json.startsWith('%')
    ? readMessageList(decodePercent(json), source, fallback)
    : readMessageList(json, source, fallback, decodePercent);
}

function toAlert(
  entry: Record<string, unknown>,
  fallback: AlertType,
  decode: (text: string) => string,
): Alert | undefined {
  // A .NET server writes "Message" and "TimeOut".
  const members = new Map(Object.entries(entry).map(([key, value]) => [key.toLowerCase(), value]));
  const read = (key: string): string => {
    const value = members.get(key);
    return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  };
  const [text, title] = [decode(read('message')), decode(read('title'))];
  if (!text && !title) return undefined;
  const position = POSITION.exec(read('positionclass'))?.[1] as ToastPosition | undefined;
  const type = read('type').replace(/^(information|notice)$/i, 'info');
  return {
    text,
    title,
    alertType: type ? readAlertType(type) : fallback,
    ...(position && { position, alertKey: TOAST }),
    ...(/^\d+$/.test(read('timeout')) && { duration: Number(read('timeout')) }),
  };
}

const HEADER = /^(x-.+)-(alert|error)$/i;
const TRANSLATION_KEY = /^[a-z][\w-]*(\.[\w-]+)+$/i;

/** The messages in `x-<app>-alert` and `x-<app>-error`, with `x-<app>-params` as their argument. */
export function readJhipsterHeaders(
  headers: HttpHeaders,
  hasFailed: boolean,
  translate: ((...text: Translatable) => string | undefined) | null,
  readSentence?: (text: string) => string | undefined,
): Alert[] {
  return headers.keys().flatMap((name): Alert[] => {
    const [, app, kind] = HEADER.exec(name) ?? [];
    const isError = kind?.toLowerCase() === 'error';
    // A success must not take the place of a failure's alert.
    if (!app || (hasFailed && !isError)) return [];
    const said = decodeHeaderText(headers.get(name) ?? '').trim();
    const param = decodeForm(decodeUtf8(headers.get(`${app}-params`) ?? ''));
    // JHipster's own texts call the argument of an error `entityName`.
    const args = isError ? { param, entityName: param } : { param };
    const raise = (text?: AlertText): Alert[] =>
      text ? [{ text, alertType: isError ? 'danger' : 'success' }] : [];
    if (TRANSLATION_KEY.test(said)) {
      // A translator that lacks a key gives it back, and JHipster's own as `not-found[key]`.
      const translated = translate?.(said, args) ?? said;
      const isKnown = translated !== said && !translated.endsWith(`[${said}]`);
      return raise(isKnown ? [said, args] : wordKey(said, isError));
    }
    const sentence = fillPlaceholders(said, args);
    if (!isError) return raise(sentence);
    // Proxies and hosts put their own codes into headers that are named alike.
    if (/^[A-Z\d_ -]*$/.test(sentence)) return [];
    return readSentence ? raise(readSentence(sentence)) : [errorAlert(sentence)];
  });
}

/** With no translation, `shopApp.book.created` is "Book created", and an error's body says more. */
function wordKey(key: string, isError: boolean): string | undefined {
  return isError ? undefined : capitalize(spellOut(key.replace(/^[^.]*\./, '')));
}
