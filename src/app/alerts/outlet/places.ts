import type { StoredAlert } from '../../state/alert.model';
import { msLeft } from '../stack/time-left';

export interface Place {
  readonly alert: StoredAlert;
  /** Once it floats it stays a toast, so that scrolling back moves neither it nor the page. */
  readonly floats: boolean;
  /** Whether it has been in the outlet, and in sight, for long enough to be noticed. */
  readonly seen: boolean;
}

/** Where each alert of an outlet is, by id. */
export type Places = ReadonlyMap<string, Place>;

export interface Circumstances {
  /** Whether a new alert would hide the others. */
  showsOne: boolean;
  /** Asked once at most, since it lays the page out. */
  isInSight(): boolean;
}

/** Finds a place for each alert that has something new to say. `alerts` are newest first. */
export function nextPlaces(
  previous: Places,
  alerts: readonly StoredAlert[],
  { showsOne, isInSight }: Circumstances,
): Places {
  const places = new Map<string, Place>();
  const news: StoredAlert[] = [];
  let holdsProblem = false;
  let holdsDeadline = false;
  let inSight: boolean | undefined;
  const hold = (alert: StoredAlert): void => {
    holdsProblem ||= isProblem(alert);
    holdsDeadline ||= msLeft(alert) > 0;
  };

  for (const alert of alerts) {
    const place = previous.get(alert.id);
    if (place && (place.floats || !isNews(place.alert, alert))) {
      places.set(alert.id, place.alert === alert ? place : { ...place, alert });
      if (!place.floats) hold(alert);
    } else news.push(alert);
  }
  for (const alert of news.reverse()) {
    const mattersLess = (holdsProblem && !isProblem(alert)) || (holdsDeadline && !msLeft(alert));
    const floats = (showsOne && mattersLess) || !(inSight ??= isInSight());
    places.set(alert.id, { alert, floats, seen: false });
    if (!floats) hold(alert);
  }
  return places;
}

function isProblem({ alertType }: StoredAlert): boolean {
  return alertType === 'danger' || alertType === 'warning';
}

/** A repeat or an update is news, but not a step of a task, nor routing's note of a navigation. */
function isNews(before: StoredAlert, alert: StoredAlert): boolean {
  return (
    before !== alert &&
    (alert.progress == null || alert.count > before.count) &&
    before.keepAfterRouteChange === alert.keepAfterRouteChange
  );
}
