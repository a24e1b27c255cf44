import {
  type EnvironmentInjector,
  inject,
  NgZone,
  runInInjectionContext,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { Backlog } from './alerts/backlog';
import { guardDoubleClicks } from './alerts/double-clicks';
import { loadSanitizer } from './alerts/html/alert-message';
import { attachLayer } from './alerts/layer/floating-layer';
import { drawOutlet } from './alerts/outlet/outlet-view';
import { pileUp } from './alerts/pile/draw-pile';
import { runEffects } from './alerts/run-effects';
import { makeFocusable } from './alerts/stack/alert-focus';
import { STACK_EXTENSION } from './alerts/stack/alert-stack';
import { readSentence } from './errors/body/read-sentence';
import { FAILURE_EFFECTS } from './failures/failures.effects';
import { HandedErrors } from './failures/handed-errors';
import { HttpFailures } from './failures/http-failures';
import { RETRY_EFFECTS } from './failures/retry.effects';
import { Navigations } from './routing/navigations';
import { ROUTING_EFFECTS } from './routing/routing.effects';
import type { Runtime, RuntimeTask } from './shell/loader/runtime.model';
import { Page } from './shell/page/page';
import { AlertStore } from './shell/store/alert-store';

export { loadSanitizer } from './alerts/html/alert-message';

/**
 * The door of the lazy chunk. It draws the store's alerts from now on, and works through what the
 * shell has queued.
 */
export function startRuntime(
  root: EnvironmentInjector,
  started: WritableSignal<Runtime | undefined>,
  queue: Map<RuntimeTask, unknown>,
): void {
  const start = (): void => {
    const runtime = createRuntime();
    started.set(runtime);
    inject(Backlog).drain(queue, runtime);
  };
  root.get(NgZone).run(() => untracked(() => runInInjectionContext(root, start)));
}

function createRuntime(): Runtime {
  const errors = inject(HandedErrors);
  const navigations = inject(Navigations);
  const runtime: Runtime = {
    failures: inject(HttpFailures),
    readSentence,
    drawOutlet,
    makeFocusable,
    describe: (error, overrides) => errors.describe(error, overrides),
    resolve: (handed) => errors.resolve(handed),
    resolveLater: (pending, id, clock) => errors.resolveLater(pending, id, clock),
    followRouter: (moment) => navigations.follow(moment),
    isReplaying: () => navigations.isReplay(),
  };
  runEffects(inject(AlertStore), { ...FAILURE_EFFECTS, ...RETRY_EFFECTS, ...ROUTING_EFFECTS });
  inject(STACK_EXTENSION).extend = pileUp;
  attachLayer();
  const page = inject(Page);
  guardDoubleClicks(page);
  if (page.isBrowser) void page.outsideZone(loadSanitizer);
  return runtime;
}
