import {
  type EnvironmentInjector,
  inject,
  NgZone,
  runInInjectionContext,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { readSentence } from './errors/body/read-sentence';
import { HandedErrors } from './failures/handed-errors';
import { showFailures } from './failures/failures.effects';
import { HttpFailures } from './failures/http-failures';
import { announceRetried, followButtons } from './failures/retry/retry.effects';
import { Navigations } from './routing/navigations';
import { ROUTING_EFFECTS } from './routing/routing.effects';
import { Backlog } from './alerts/backlog';
import { endAtDeadlines } from './alerts/deadlines';
import { guardDoubleClicks } from './alerts/double-clicks';
import { loadSanitizer } from './alerts/html/alert-message';
import { drawOutlet } from './alerts/outlet/outlet-view';
import { runEffects } from './alerts/run-effects';
import { makeFocusable } from './alerts/stack/alert-focus';
import { attachLayer } from './alerts/layer/floating-layer';
import { Page } from './shell/page/page';
import { AlertStore } from './shell/store/alert-store';

export { loadSanitizer } from './alerts/html/alert-message';

/** All that the shell, and the other entry points, can ask of the lazy chunk. */
export class Runtime {
  readonly errors = new HandedErrors();
  readonly failures = inject(HttpFailures);
  readonly navigations = inject(Navigations);
  readonly readSentence = readSentence;
  readonly drawOutlet = drawOutlet;
  readonly makeFocusable = makeFocusable;
}

/** Draws the store's alerts from now on, and works through what the shell has queued. */
export function startRuntime(
  root: EnvironmentInjector,
  started: WritableSignal<Runtime | undefined>,
  queue: Map<(runtime: Runtime) => void, unknown>,
): void {
  const start = (): void => {
    const [runtime, page] = [new Runtime(), inject(Page)];
    const store = inject(AlertStore);
    runEffects(store, [showFailures, followButtons, ...ROUTING_EFFECTS]);
    attachLayer();
    announceRetried();
    endAtDeadlines(store, page);
    guardDoubleClicks(page);
    if (page.isBrowser) void page.outsideZone(loadSanitizer);
    started.set(runtime);
    inject(Backlog).drain(queue, runtime);
  };
  root.get(NgZone).run(() => untracked(() => runInInjectionContext(root, start)));
}
