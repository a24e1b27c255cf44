import type { StoredAlert } from '../../state/alert.model';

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
