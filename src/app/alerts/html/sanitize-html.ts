import createPurifier, { type Config } from 'dompurify';
// With an import from the shell, a bundler needs no extra chunk at start for its own helpers.
import { orElse } from '../../state/read-values';

/** Gives `null` where nothing can be parsed, as when Trusted Types allows no policy. */
export type SanitizeHtml = (html: string) => DocumentFragment | null;

const TAGS =
  'a abbr b bdi br button cite code del em i ins kbd li mark ol p q s samp small span strong sub sup u ul var wbr';
const ATTRIBUTES = 'href target title class lang dir aria-label';

/**
 * Makes a DOMPurify instance of our own, so that the app's hooks and ours never meet. With no
 * `policy`, DOMPurify tries one under its own name, which the page's CSP may list.
 */
export function createSanitizeHtml(policy: unknown): SanitizeHtml {
  const purifier = createPurifier(window);
  purifier.setConfig({
    ALLOWED_TAGS: TAGS.split(' '),
    ALLOWED_ATTR: ATTRIBUTES.split(' '),
    ALLOW_ARIA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
    TRUSTED_TYPES_POLICY: policy as Config['TRUSTED_TYPES_POLICY'],
  });
  purifier.addHook('afterSanitizeAttributes', makeControlUsable);
  return (html) =>
    orElse(() => purifier.sanitize(html) as unknown as DocumentFragment | null, null);
}

function makeControlUsable(element: Element): void {
  // The default type would submit the form that holds the outlet.
  if (element.localName === 'button') element.setAttribute('type', 'button');
  if (element.localName === 'a') element.setAttribute('rel', 'noopener noreferrer');
  if (element.matches?.('[data-action]:not(button, a[href])')) {
    element.setAttribute('role', 'button');
    element.setAttribute('tabindex', '0');
  }
}
