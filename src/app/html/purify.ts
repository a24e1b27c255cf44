import createPurifier from 'dompurify';
import { createSanitizeHtml, type SanitizeHtml } from './sanitize-html';

/** This file is loaded lazily, so that DOMPurify and our settings for it come in one chunk. */
export function createSanitizer(): SanitizeHtml {
  return createSanitizeHtml(createPurifier);
}
