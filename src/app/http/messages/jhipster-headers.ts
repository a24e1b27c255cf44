import type { HttpHeaders } from '@angular/common/http';
import { decodeForm } from '../../errors/body/decode-body';
import { readSentence } from '../../errors/body/read-sentence';
import { capitalize, spellOut } from '../../errors/identifiers';
import { fillPlaceholders } from '../../settings/translator';
import type { Alert, AlertText } from '../../state/alert.model';
import { decodeHeaderText, decodeUtf8 } from './decode-header';

const HEADER = /^(x-.+)-(alert|error)$/i;
const TRANSLATION_KEY = /^[a-z][\w-]*(\.[\w-]+)+$/i;

/** The messages in `x-<app>-alert` and `x-<app>-error`, with `x-<app>-params` as their argument. */
export function readJhipsterHeaders(
  headers: HttpHeaders,
  hasFailed: boolean,
  hasTranslator: () => boolean,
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
    let text: AlertText | undefined;
    if (!TRANSLATION_KEY.test(said)) text = wordSentence(fillPlaceholders(said, args), isError);
    else text = hasTranslator() ? [said, args] : wordKey(said, isError);
    return text ? [{ text, alertType: isError ? 'danger' : 'success' }] : [];
  });
}

/** Proxies and hosts put their own codes into headers that are named alike. */
function wordSentence(sentence: string, isError: boolean): string | undefined {
  if (!isError) return sentence;
  return /^[A-Z\d_ -]*$/.test(sentence) ? undefined : readSentence(sentence);
}

/** With no translator, `shopApp.book.created` is "Book created", and an error's body says more. */
function wordKey(key: string, isError: boolean): string | undefined {
  return isError ? undefined : capitalize(spellOut(key.replace(/^[^.]*\./, '')));
}
