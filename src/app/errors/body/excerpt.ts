import { MAX_SIZE } from '../../state/find-cause';
import { isObject, orElse } from '../../state/read-values';
import { MAX_SENTENCE } from './read-sentence';

/** It holds 200 field errors or more. A value costs its depth, as its path is copied at each level. */
const BUDGET = 4000;
/** An item of a list is likely a problem, which takes longer to word than a value takes to read. */
const PER_ITEM = 3;
const CHARACTERS_PER_VALUE = 20;
/** What one entry may take of what is left, so that a huge one starves none after it. */
const SHARE = 0.9;
const MAX_DEPTH = 20;
/** No form has so many fields. Of a longer list or map, what fills an alert is enough. */
const LONG_LIST = 1000;
const SAMPLE = 25;

/**
 * Cuts a body to a size that can be judged between two frames, and opens the JSON in its strings.
 * One that turns out to be a dump, too deep or with too much text, is not read at all.
 * `unread` is how many entries the longest list or map has lost.
 */
export function excerptOf(whole: unknown): { body: unknown; unread: number } {
  let spent = 0;
  let unread = 0;
  let characters = 0;
  let isDump = false;

  function copy(raw: unknown, limit: number, depth: number): unknown {
    if (typeof raw === 'string') characters += raw.length;
    if (characters > MAX_SIZE || (depth >= MAX_DEPTH && isObject(raw))) isDump = true;
    if (isDump) return null;
    const value = typeof raw === 'string' ? openJson(raw) : raw;
    const isRead = typeof value === 'string' && value.length <= MAX_SENTENCE;
    spent += depth + (isRead ? value.length / CHARACTERS_PER_VALUE : 0);
    if (!isObject(value)) return value;
    const keys = Array.isArray(value) ? undefined : Object.keys(value);
    const size = (keys ?? (value as unknown as unknown[])).length;
    const most = size > LONG_LIST ? SAMPLE : size;
    const kept: unknown[] = [];
    // A small record is kept whole, or it would lose its meaning.
    while (kept.length < most && (spent < limit || (keys && size < 12 && spent < BUDGET))) {
      const entry = value[keys?.[kept.length] ?? kept.length];
      if (!keys) spent += PER_ITEM;
      kept.push(copy(entry, spent + (limit - spent) * SHARE, depth + 1));
    }
    unread = Math.max(unread, size - kept.length);
    return keys ? Object.fromEntries(kept.map((entry, at) => [keys[at], entry])) : kept;
  }

  const body = copy(whole, BUDGET, 0);
  return isDump ? { body: undefined, unread: 0 } : { body, unread };
}

/** A gateway or a validator may hand on a whole error as a string. */
function openJson(text: string): unknown {
  return /^\s*[[{]\s*["[{]/.test(text) ? orElse<unknown>(() => JSON.parse(text), text) : text;
}
