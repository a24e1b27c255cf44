// The build turns a literal with `\p` into a call, which is slow in a loop and is never shaken out.
const WORD = /* @__PURE__ */ new RegExp(
  '\\p{Lu}{2,}(?!\\p{Ll})|\\p{Lu}?[\\p{Ll}\\p{Lo}\\p{Lm}\\p{M}]+|\\p{Lu}|\\d+',
  'gu',
);

/** `first_name` or `FIRST-NAME` as lower-case words. An acronym among others stays one: "user ID". */
export function spellOut(identifier: string): string {
  const words = identifier.match(WORD) ?? [];
  const hasAcronyms = !isUpperCase(identifier) || (words.length === 1 && words[0].length < 5);
  return words
    .map((word) => (hasAcronyms && word[1] && isUpperCase(word) ? word : word.toLowerCase()))
    .join(' ');
}

/** A word with a capital in second place, such as "iPhone", is left alone. */
export function capitalize(text: string): string {
  const second = text.charAt(1);
  return second === second.toLowerCase() ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}

function isUpperCase(text: string): boolean {
  return text === text.toUpperCase();
}

/** Undoes form encoding. Unlike `decodeURIComponent`, it never throws. */
export function decodeForm(text: string): string {
  return new URLSearchParams(`text=${text.replaceAll('&', '%26')}`).get('text')!;
}
