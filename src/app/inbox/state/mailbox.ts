import type { InboxChange, InboxEntry, InboxQuery, Mailbox } from './inbox.model';

/** An entry keeps one copy with the other mark, so that a pending mark redraws its row only once. */
const remarked = /* @__PURE__ */ new WeakMap<InboxEntry, InboxEntry>();

/** Applies the changes in their order, in one pass over the entries however many they are. */
export function applyChanges({ entries, unread }: Mailbox, changes: InboxChange[]): Mailbox {
  const marks = new Map<string, boolean>();
  const removed = new Set<string>();
  let isAllRead = false;
  for (const change of changes) {
    if (change.kind === 'remove') removed.add(change.id);
    else if (change.kind === 'read') marks.set(change.id, change.read);
    else {
      isAllRead = true;
      marks.clear();
    }
  }
  const changed = entries
    .filter(({ id }) => !removed.has(id))
    .map((entry) => withRead(entry, marks.get(entry.id) ?? (isAllRead || entry.read)));
  const notLoaded = isAllRead ? 0 : unread - countUnread(entries);
  return { entries: changed, unread: Math.max(notLoaded + countUnread(changed), 0) };
}

export function countUnread(entries: InboxEntry[]): number {
  return entries.filter(({ read }) => !read).length;
}

/** Pages overlap when rows arrive between them. The later copy of a row takes the earlier's place. */
export function withoutRepeats(entries: InboxEntry[]): InboxEntry[] {
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()];
}

export function passesFilters(entry: InboxEntry, { type, unread }: InboxQuery): boolean {
  return (!type || entry.alertType === type) && !(unread && entry.read);
}

export function containsSearch(words: unknown[], search: string): boolean {
  return words.filter(Boolean).join(' ').toLowerCase().includes(search.trim().toLowerCase());
}

export function sameContent(a: Partial<InboxEntry>, b: Partial<InboxEntry>): boolean {
  const [first, second] = [a, b].map(({ alertType, title, text, message, details }) =>
    JSON.stringify([alertType, title, text, message, details]),
  );
  return first === second;
}

function withRead(entry: InboxEntry, read: boolean): InboxEntry {
  if (entry.read === read) return entry;
  if (!remarked.has(entry)) remarked.set(entry, { ...entry, read });
  return remarked.get(entry)!;
}
