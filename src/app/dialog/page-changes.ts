import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { pageOf } from '../routing/page-of';

/**
 * Gives a way to hear that the user has left the page: by Back or Forward, or for another page.
 * The router reports to `Location`, so this follows it without putting it into the bundle.
 */
export function injectPageChanges(): (left: () => void) => () => void {
  const location = inject(Location);
  const currentPath = (): string => pageOf(location.path());
  const isRouted = (state: unknown): boolean => 'navigationId' in Object(state);

  return (left) => {
    let path = currentPath();
    let routed = isRouted(location.getState());
    const history = location.subscribe(left);
    const stopListening = location.onUrlChange((_url, state) => {
      // A redirect in the router's first navigation only settles where the app starts.
      if (!routed && isRouted(state)) [path, routed] = [currentPath(), true];
      // Later, because Location is in the middle of a loop over its listeners.
      else if (currentPath() !== path) queueMicrotask(left);
    });
    return () => {
      history.unsubscribe();
      stopListening();
    };
  };
}
