import { of } from 'rxjs';
import { notification, startInbox } from '../../../spec-support/inbox-app';
import { until } from '../../../spec-support/screen';

describe('an inbox with 10,000 entries loaded', () => {
  it('skips the layout of those that are off screen, until they are scrolled to', async () => {
    const notifications = Array.from({ length: 10_000 }, (_, index) =>
      notification(10_000 - index),
    );
    const done = () => of(null);
    await startInbox({
      source: {
        load: () => of({ notifications, next: null }),
        setRead: done,
        readAll: done,
        remove: done,
      },
    });
    const rows = document.getElementsByClassName('alerts-entry');
    await until(() => rows.length === 10_000);
    const isLaidOut = (row: Element) =>
      row.lastElementChild!.checkVisibility({ contentVisibilityAuto: true });
    expect([...rows].filter(isLaidOut).length).toBeLessThan(200);

    rows[9999].scrollIntoView();
    await until(() => isLaidOut(rows[9999]));
    expect([...rows].filter(isLaidOut).length).toBeLessThan(200);
  });
});
