import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { pageOf } from '../routing/page-of';

export interface PageListener {
  /** Back or Forward was pressed. A guard of the router's may still refuse it. */
  popped?(): void;
  /** Back or Forward has gone through. */
  wentBack(): void;
  /** The app has gone to another page. */
  left(): void;
}

/**
 * Gives a way to hear that the user has left the page. The router reports to `Location`, so this
 * follows it without putting it into the bundle.
 */
export function injectPageChanges(): (listener: PageListener) => () => void {
  const location = inject(Location);
  const isRouted = (state: unknown): boolean => 'navigationId' in Object(state);

  return (listener) => {
    let url = location.path(true);
    let routed = isRouted(location.getState());
    /** The state of the entry that Back has reached, until the router has had its say. */
    let popped: { state: unknown } | undefined;
    const history = location.subscribe(({ state }) => {
      popped = { state };
      listener.popped?.();
      if (!routed) listener.wentBack();
    });
    // The router writes the address after each navigation, and the old one after a refusal.
    const stopListening = location.onUrlChange((_url, state) =>
      // Later, because Location is in the middle of a loop over its listeners.
      queueMicrotask(() => {
        if (history.closed || (popped && state === popped.state)) return;
        const [before, wasPopped, wasRouted] = [url, popped, routed];
        [url, popped, routed] = [location.path(true), undefined, routed || isRouted(state)];
        // A redirect in the router's first navigation only settles where the app starts.
        if (routed !== wasRouted || url === before) return;
        if (wasPopped) listener.wentBack();
        else if (pageOf(url) !== pageOf(before)) listener.left();
      }),
    );
    return () => {
      history.unsubscribe();
      stopListening();
    };
  };
}
