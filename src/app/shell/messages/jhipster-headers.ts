import type { HttpHeaders } from '@angular/common/http';
import type { Alert, AlertText } from '../../state/alert.model';
import { fillPlaceholders } from '../../texts/compose-text';
import { capitalize, decodeForm, spellOut } from '../../texts/identifiers';
import { errorAlert } from '../loader/error-alert';
import { decodeHeaderText, decodeUtf8 } from './decode-header';

const HEADER = /^(x-.+)-(alert|error)$/i;
const TRANSLATION_KEY = /^[a-z][\w-]*(\.[\w-]+)+$/i;

/** The messages in `x-<app>-alert` and `x-<app>-error`, with `x-<app>-params` as their argument. */
export function readJhipsterHeaders(
  headers: HttpHeaders,
  hasFailed: boolean,
  hasTranslator: boolean,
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
    if (TRANSLATION_KEY.test(said))
      return raise(hasTranslator ? [said, args] : wordKey(said, isError));
    const sentence = fillPlaceholders(said, args);
    if (!isError) return raise(sentence);
    // Proxies and hosts put their own codes into headers that are named alike.
    if (/^[A-Z\d_ -]*$/.test(sentence)) return [];
    return readSentence ? raise(readSentence(sentence)) : [errorAlert(sentence)];
  });
}

/** With no translator, `shopApp.book.created` is "Book created", and an error's body says more. */
function wordKey(key: string, isError: boolean): string | undefined {
  return isError ? undefined : capitalize(spellOut(key.replace(/^[^.]*\./, '')));
}
