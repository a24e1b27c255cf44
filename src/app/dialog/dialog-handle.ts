import { defaultIfEmpty, firstValueFrom, isObservable } from 'rxjs';
import { type CloseGuard, DialogRef } from './dialog.model';

/** A `DialogRef`, with what only the dialog's frame asks of it. */
export class DialogHandle<Result = unknown> extends DialogRef<Result> {
  #settle!: (result?: Result) => void;
  readonly closed = new Promise<Result | undefined>((resolve) => (this.#settle = resolve));
  readonly #guards: CloseGuard[] = [];
  #isAsking = false;
  isOpen = true;

  constructor(
    private readonly remove: (removed: () => void) => void,
    private readonly report: (error: unknown) => void,
  ) {
    super();
  }

  get isGuarded(): boolean {
    return this.#guards.length > 0;
  }

  // Arrow functions, so that a caller may pass them on alone.
  readonly close = (result?: Result): void => {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.remove(() => this.#settle(result));
  };

  readonly beforeClose = (guard: CloseGuard): void => void this.#guards.push(guard);

  /** Closes it as the user asks to, if each guard agrees. With no guard that is at once. */
  async dismiss(): Promise<void> {
    if (this.#isAsking || !this.isOpen) return;
    this.#isAsking = true;
    try {
      for (const guard of this.#guards) {
        const answer = guard();
        const waited = isObservable(answer)
          ? firstValueFrom(answer.pipe(defaultIfEmpty(false)))
          : answer;
        if (!(typeof waited === 'boolean' ? waited : await waited)) return;
      }
      this.close();
    } catch (error) {
      this.report(error);
    } finally {
      this.#isAsking = false;
    }
  }
}
