import {
  ApplicationRef,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  Injectable,
  PendingTasks,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { Subscription } from 'rxjs';
import { warn } from '../../state/warnings';
import { Page } from '../page/page';
import { AlertStore } from '../store/alert-store';
import { showFallback } from './alert-fallback';

type Chunk = typeof import('../../runtime');
type Runtime = InstanceType<Chunk['Runtime']>;
type RuntimeTask = (runtime: Runtime) => void;

/** The chunk is fetched this many ms after start at the latest. */
const LATEST_LOAD = 2000;
/** On a still page a browser may report no idle period, so it is given only this many ms. */
const IDLE_TIMEOUT = 200;
/** How many ms an alert waits for the chunk before the fallback shows it. */
const PATIENCE = 1000;
/** While the fallback shows an alert, the chunk is asked for again after this many ms. */
const RETRY_DELAY = 5000;

/**
 * Fetches the runtime, and keeps what happens until then in one queue. It needs no store until it
 * starts, since a service that the store depends on may send a request while it is built.
 */
@Injectable({ providedIn: 'root' })
export class RuntimeLoader {
  /** Later apps on this page or server, and later specs, start with it. */
  static chunk?: Chunk;

  readonly #injector = inject(EnvironmentInjector);
  readonly #page = inject(Page);
  /** Each task, with what to do in its place while the runtime is late. */
  readonly #queue = new Map<RuntimeTask, (() => void) | void>();
  /** Ends when the runtime has come, or the app has gone. */
  readonly #waiting = new Subscription();
  #loading?: Promise<void>;
  #unblock?: () => void;
  #cancelRetry?: () => void;
  #isLate = false;

  readonly runtime = signal<Runtime | undefined>(undefined);
  /** Set once it has started. */
  store?: AlertStore;

  constructor() {
    this.#waiting.add(() => this.#cancelRetry?.());
    inject(DestroyRef).onDestroy(() => this.#waiting.unsubscribe());
  }

  static async fetch(): Promise<Chunk> {
    return (this.chunk = await import('../../runtime'));
  }

  /** Call it once the store is there. */
  start(): void {
    if (this.store) return;
    const [page, injector, waiting] = [this.#page, this.#injector, this.#waiting];
    const { alerts } = (this.store = injector.get(AlertStore));
    const load = (): void => void this.#load();
    if (RuntimeLoader.chunk) return this.#enter(RuntimeLoader.chunk);
    if (!page.isBrowser || this.#unblock || this.#hasServerAlerts()) void this.need();
    if (!page.isBrowser) return;

    const watching = effect(() => alerts().length && untracked(() => this.need()), { injector });
    waiting.add(() => watching.destroy());
    waiting.add(page.after(LATEST_LOAD, load));
    runInInjectionContext(injector, () => page.listen(window, 'online' as 'load', load));
    void page.outsideZone(() =>
      injector
        .get(ApplicationRef)
        .whenStable()
        .then(() => window.requestIdleCallback?.(load, { timeout: IDLE_TIMEOUT })),
    );
  }

  /** Runs a task now, or else in its turn once the runtime is there. Gives the function that drops it. */
  run(task: RuntimeTask, meanwhile?: () => void): () => void {
    const runtime = untracked(this.runtime);
    if (runtime && !this.#queue.size) task(runtime);
    else this.#queue.set(task, this.#isLate ? meanwhile?.() : meanwhile);
    return () => this.#queue.delete(task);
  }

  /** An alert waits for the runtime. It resolves when this attempt has ended, either way. */
  need(): Promise<void> | undefined {
    if (!this.#unblock && !this.#waiting.closed) {
      // Server rendering, hydration and an app's `whenStable` wait too.
      this.#waiting.add((this.#unblock = this.#injector.get(PendingTasks).add()));
      this.#waiting.add(this.#page.after(PATIENCE, () => this.#fallBack()));
    }
    return this.#load();
  }

  #load(): Promise<void> | undefined {
    if (this.#waiting.closed || !this.store) return undefined;
    return (this.#loading ??= this.#page.outsideZone(() =>
      RuntimeLoader.fetch().then(
        (chunk) => this.#enter(chunk),
        (error: unknown) => {
          if (ngDevMode) warn('The runtime did not load, so alerts show as plain text:', error);
          this.#loading = undefined;
          if (!this.#unblock || this.#waiting.closed) return;
          this.#fallBack();
          this.#unblock();
          this.#cancelRetry?.();
          this.#cancelRetry = this.#page.after(
            RETRY_DELAY,
            () => this.store!.present.length && this.#load(),
          );
        },
      ),
    ));
  }

  #enter({ startRuntime }: Chunk): void {
    if (this.#waiting.closed) return;
    startRuntime(this.#injector, this.runtime, this.#queue);
    this.#waiting.unsubscribe();
  }

  #fallBack(): void {
    if (this.#isLate || !this.#page.isBrowser || !this.store) return;
    this.#isLate = true;
    // Hydration ends, and Angular removes what the server drew, which would show twice.
    if (this.#hasServerAlerts()) this.#unblock!();
    this.#waiting.add(runInInjectionContext(this.#injector, showFallback));
    for (const meanwhile of [...this.#queue.values()]) meanwhile?.();
  }

  #hasServerAlerts(): boolean {
    return !!this.#page.document.querySelector('app-alert-item');
  }
}
