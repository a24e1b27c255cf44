import {
  computed,
  effect,
  ElementRef,
  inject,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { Page } from '../../shell/page/page';
import type { StoredAlert } from '../../state/alert.model';
import { Foreground, pathOf } from '../foreground';
import { msLeft } from '../stack/time-left';

/** An alert counts as seen after this many looks at its outlet, this many ms apart. */
const LOOKS = 6;
const LOOK_INTERVAL = 250;

interface Candidates {
  /** The alerts that the outlet would draw, newest first. */
  alerts: Signal<readonly StoredAlert[]>;
  /** Whether it draws one at a time. */
  showsOne: Signal<boolean>;
  /** Whether its alerts float while the user cannot see it. */
  mustBeSeen: Signal<boolean>;
}

/** Gives the test of whether the calling outlet draws an alert. Those that it does not, float. */
export function chooseDrawn({
  alerts,
  showsOne,
  mustBeSeen,
}: Candidates): (alert: StoredAlert) => boolean {
  const page = inject(Page);
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const isInSight = injectIsInSight(element);
  // Until then there is nothing to measure, and hydration expects what the server drew.
  let isRendered = false;

  // `linkedSignal` would do, but what the runtime uses of Angular is in the app's first load.
  let last: Places = new Map();
  const settlements = signal(0);
  const places = computed(() => {
    settlements();
    return (last = nextPlaces(last, alerts(), {
      showsOne: showsOne(),
      isInSight: () => !isRendered || !mustBeSeen() || isInSight(),
    }));
  });

  const isUnseen = ({ floats, seen }: Place): boolean => !floats && !seen;
  const hasUnseen = (): boolean => mustBeSeen() && [...places().values()].some(isUnseen);
  const settleUnseen = (change: Partial<Place>): void => {
    if (!untracked(hasUnseen)) return;
    last = new Map([...last].map(([id, at]) => [id, isUnseen(at) ? { ...at, ...change } : at]));
    settlements.update((count) => count + 1);
  };

  // A dialog may open, or the page scroll, just as the alert arrives. No event tells of all that
  // can cover an element, so it is looked at for a moment.
  effect((onCleanup) => {
    if (!page.moves) return;
    if (!isRendered) page.afterRender(() => (isRendered = true));
    if (!hasUnseen() || !page.visible()) return;
    let looks = 0;
    const look = (): void => {
      if (!isInSight()) settleUnseen({ floats: true });
      else if (++looks === LOOKS) settleUnseen({ seen: true });
      else cancel = page.after(LOOK_INTERVAL, look);
    };
    let cancel = page.after(LOOK_INTERVAL, look);
    onCleanup(() => cancel());
  });
  // The alert's own button may be what opens the dialog.
  page.listen(element, 'click', () => settleUnseen({ seen: true }), true);

  return ({ id }) => places().get(id)?.floats === false;
}

/** About the height of a one-line alert, and how far in its words begin, in px. */
const LINE = 48;

/** Gives the test of whether the user would see an alert that the outlet drew now. */
function injectIsInSight(outlet: HTMLElement): () => boolean {
  const { document, hasLayout } = inject(Page);
  const foreground = inject(Foreground);

  return () => {
    if (!hasLayout) return true;
    const box = outlet.querySelector<HTMLElement>(':scope > alerts-banner') ?? outlet;
    const modal = foreground.findModal();
    if (modal && !pathOf(box).includes(modal)) return false;
    if (!box.checkVisibility({ opacityProperty: true })) return false;

    // A view transition takes every hit test. `:is()` forgives a browser that has none.
    if (document.documentElement.matches(':is(:active-view-transition)')) return true;

    // An empty outlet has no area, so it is given an alert's for as long as the test takes.
    const { style } = box;
    const { minHeight, pointerEvents } = style;
    Object.assign(style, { minHeight: `${LINE}px`, pointerEvents: 'auto' });
    const { left, right, top } = box.getBoundingClientRect();
    const start = box.matches(':dir(rtl)') ? right - LINE : left + LINE;
    const isHit =
      isOnTop(box, start, top + LINE / 4) && isOnTop(box, (left + right) / 2, top + (LINE * 3) / 4);
    Object.assign(style, { minHeight, pointerEvents });
    return isHit;
  };
}

/** A hit test answers for scrolling, clipping, covering and `inert` at once. */
function isOnTop(box: Element, x: number, y: number): boolean {
  const hits = (box.getRootNode() as Document | ShadowRoot).elementsFromPoint(x, y);
  // Toasts make room once the banner is drawn.
  return box.contains(hits.find((hit) => !hit.closest('app-alerts-layer')) ?? null);
}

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
function nextPlaces(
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
