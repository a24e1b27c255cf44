import { DestroyRef, inject, Injectable, PendingTasks } from '@angular/core';
import { loadedReader, offerReader } from '../../errors/loaded-reader';
import { hasBody } from '../../errors/read-status';
import { Page } from '../../page/page';
import { warn } from '../../state/warn';

/** After so many ms without the reader, the alerts that wait for it show their default words. */
const MAX_WAIT = 3000;

/** Fetches the reader of error bodies, in an app whose bundle does not have it. */
@Injectable({ providedIn: 'root' })
export class ReaderLoader {
  private readonly page = inject(Page);
  private readonly tasks = inject(PendingTasks);
  private isDestroyed = false;

  /** Set while alerts wait for the reader. */
  loading?: Promise<void>;

  constructor() {
    this.page.loadWhenIdle(() => (canLoad() ? load() : undefined));
    inject(DestroyRef).onDestroy(() => (this.isDestroyed = true));
  }

  /**
   * What an error's alert has to wait for, if anything. It resolves once the reader has arrived or
   * has failed to. An error with no body waits only behind others, so that alerts keep their order.
   */
  waitFor(error: unknown): Promise<void> | undefined {
    if (this.loading || !canLoad() || !hasBody(error)) return this.loading;
    // Server rendering and an app's `whenStable` wait for the alert too.
    const done = this.tasks.add();
    const timeout = new Promise<void>((resolve) => this.page.after(MAX_WAIT, resolve));
    return (this.loading = new Promise((resolve) => {
      void Promise.race([load(), timeout]).then(() => {
        this.loading = undefined;
        if (!this.isDestroyed) resolve();
        done();
      });
    }));
  }
}

/** A browser may remember that an import has failed, so none is tried while it is offline. */
function canLoad(): boolean {
  return !loadedReader() && globalThis.navigator?.onLine !== false;
}

async function load(): Promise<void> {
  try {
    const { READER } = await import('../../errors/reader');
    offerReader(READER);
  } catch (error) {
    if (ngDevMode) warn('The reader of error bodies did not load, so default words show:', error);
  }
}
