import { readAlert } from '../state/read-alert';
import { isObject } from '../state/read-values';
import { warn } from '../state/warn';
import { type ErrorDescription, MAX_LINES, type OwnReading, withoutEmpty } from './wording';

/** What the app's reader gave, as plain JSON whatever it was. */
export function readOwn(description: ErrorDescription | undefined): OwnReading | undefined {
  if (description == null) return undefined;
  const { text, title, details, fields = [] } = readAlert(isObject(description) ? description : {});
  if (typeof text !== 'string' && !fields.length) {
    if (ngDevMode)
      warn('The option "read" gave no { text }, so the default words are shown:', description);
    return undefined;
  }
  const lines = details?.filter((line) => typeof line === 'string');
  const wording = withoutEmpty({
    text: typeof text === 'string' ? text : '',
    title: typeof title === 'string' ? title : '',
    lines: lines?.slice(0, MAX_LINES),
    problems: lines ? [] : fields.slice(0, MAX_LINES),
    omitted: Math.max((lines ?? fields).length - MAX_LINES, 0),
    code: String(description.code ?? ''),
    traceId: String(description.traceId ?? ''),
  });
  return { wording, fields };
}
