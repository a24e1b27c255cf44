import { type InboxEntry, selectInboxEntries } from 'ngrx-alerts/inbox';
import { EMPTY_INBOX } from './inbox.reducer';

describe('the entries under marks that wait for the server', () => {
  let reads = 0;
  const entries = Array.from({ length: 200 }, (_, index): InboxEntry => ({
    get id() {
      reads++;
      return String(index);
    },
    alertType: 'info',
    time: -index,
    read: false,
  }));
  const select = (marks: number) => {
    const pending = Array.from({ length: marks }, (_, id) => ({
      kind: 'read',
      id: `${id}`,
      read: true,
    }));
    reads = 0;
    return selectInboxEntries({
      alertsInbox: { ...EMPTY_INBOX, server: { entries, unread: 200 }, pending },
    });
  };

  it('are gone through once, not once for each mark', () => {
    expect(select(100).filter(({ read }) => read).length).toBe(100);
    expect(reads).toBeLessThan(4 * entries.length);
  });

  it('stay the same objects when another mark is added, so that their rows are not redrawn', () => {
    expect(select(2)[0]).toBe(select(1)[0]);
  });
});
