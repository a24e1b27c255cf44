import type { StoredAlert } from '../../state/alert.model';

/** An alert on screen. One that has left the list stays a row while it animates out. */
export interface Row {
  alert: StoredAlert;
  /** Identifies the row's elements. It is the id of the first alert that they showed. */
  key: unknown;
  /** `slide` has no neighbour to move, so the compositor can run it alone. */
  motion: 'slide' | 'push' | 'leave' | null;
}

/**
 * The rows for `alerts`, with the ones that just left kept in their places. Both are newest first.
 * A new alert at the front takes over the elements of `spare`, which is far cheaper than making them.
 */
export function nextRows(
  previous: Row[],
  alerts: readonly StoredAlert[],
  animate: boolean,
  spare?: Row,
): Row[] {
  const before = new Map(previous.map((row) => [row.alert.id, row]));
  const entrance = previous.length ? 'push' : 'slide';
  const rows = alerts.map((alert, index): Row => {
    const row = before.get(alert.id) ?? (index ? undefined : spare);
    // An alert that comes back may find that another has its elements.
    const key = row?.key ?? (previous.some((each) => each.key === alert.id) ? {} : alert.id);
    const motion = row && row.motion !== 'leave' ? row.motion : entrance;
    return { alert, key, motion: animate ? motion : null };
  });
  if (!animate) return rows;

  let place = rows.findIndex(({ alert }) => before.has(alert.id));
  if (place < 0) place = rows.length;
  for (const { alert, key } of previous) {
    const index = rows.findIndex((row) => row.alert.id === alert.id);
    if (index >= 0) place = index + 1;
    else rows.splice(place++, 0, { alert, key, motion: 'leave' });
  }
  return rows;
}
