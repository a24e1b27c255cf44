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

const NEW = -2;
const REPEATED = -1;

/**
 * The order to draw `alerts` in, front first. It is the store's, except that an alert which repeats
 * while it is not among the `inView` first ones of `previous` comes to the front.
 */
export function nextOrder(
  previous: readonly StoredAlert[],
  alerts: readonly StoredAlert[],
  inView: number,
): StoredAlert[] {
  const indexes = new Map(previous.map(({ id }, index) => [id, index]));
  // An alert that was not there stays behind the one before it in the store.
  let index = NEW;
  const ranked = alerts.map((alert) => {
    const known = indexes.has(alert.id);
    index = indexes.get(alert.id) ?? index;
    const repeatedUnseen = known && index >= inView && alert.count > previous[index].count;
    return { alert, rank: repeatedUnseen ? REPEATED : index };
  });
  return ranked.sort((one, other) => one.rank - other.rank).map(({ alert }) => alert);
}
