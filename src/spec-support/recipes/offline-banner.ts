import { provideEnvironmentInitializer } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { alertWhile } from 'ngrx-alerts';
import { fromEvent, map, merge, startWith } from 'rxjs';

export const offlineBanner = provideEnvironmentInitializer(() => {
  const isOffline$ = merge(fromEvent(window, 'online'), fromEvent(window, 'offline')).pipe(
    startWith(null),
    map(() => !navigator.onLine),
  );
  alertWhile(toSignal(isOffline$), 'warning', 'You are offline.');
});
