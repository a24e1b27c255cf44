import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type AlertBoxType,
  type AlertText,
  ɵAlertStore,
  ɵAlertTexts,
  ɵPage,
  ɵwarn,
} from 'ngrx-alerts';
import { raisePopover } from '../alerts/layer/raise-popover';
import { finishProgress } from './state/progress.actions';
import { hasFigure, PROGRESS_FEATURE_KEY, selectProgress } from './state/progress.reducer';

/** Draws its element in the top layer, over every dialog and overlay that opens later too. */
@Directive({ selector: '[appAboveModals]', host: { popover: 'manual' } })
export class AboveModals {
  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const page = inject(ɵPage);
    if (!page.hasLayout) return;

    const raise = (): void => raisePopover(element);
    afterNextRender(raise);

    // Not every browser fires `toggle` for a dialog.
    const dialogs = page.outsideZone(() => new MutationObserver(raise));
    dialogs.observe(page.document, { subtree: true, attributeFilter: ['open'] });
    inject(DestroyRef).onDestroy(() => dialogs.disconnect());
    page.listen(page.document, 'fullscreenchange', raise);
    page.listen(
      page.document,
      'toggle',
      (event) => {
        // The toasts raise themselves too, from open to open. Answering that would never end.
        if ((event as ToggleEvent).oldState === 'closed' && event.target !== element) raise();
      },
      true,
    );
  }
}

/** The built-in strings of the progress bar. */
export interface ProgressLabels {
  /** Names the bar across the top of the page. */
  progressBar: AlertText;
}

export const PROGRESS_LABELS: Record<keyof ProgressLabels, string> = { progressBar: 'Loading' };

declare global {
  interface NgrxAlertsEntryLabels {
    progress: ProgressLabels;
  }
}

/** The bar's colour. */
export type ProgressFill = AlertBoxType;

/** Work that ends within this many ms shows no bar. */
const SHOW_DELAY = 150;

/**
 * A thin bar across the top of the page, which shows the tasks of `withProgress()`.
 *
 * ```html
 * <app-progress-bar fill="success" />
 * ```
 */
@Component({
  selector: 'app-progress-bar',
  imports: [AboveModals],
  templateUrl: './progress-bar.html',
  styleUrls: ['../shell/box/theme.css', './progress-bar.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgressBar {
  /** Default: `primary`. */
  readonly fill = input<ProgressFill>('primary');
  /** Emits when the last task finishes, even if it was too quick for the bar to show. */
  readonly completed = output<void>();

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #page = inject(ɵPage);
  readonly #store = inject(ɵAlertStore).ngrx;
  readonly #progress = this.#store.selectSignal(selectProgress);
  readonly #busy = computed(() => this.#progress().tasks.length > 0);
  /** Counts the runs that completed. */
  readonly #run = signal(0);

  /** The run that is drawn, which after its last task is the one that is fading out. */
  protected readonly drawn = signal<number | undefined>(undefined);
  protected readonly ending = computed(() => this.drawn() !== this.#run());
  protected readonly trickles = computed(() => !this.ending() && !hasFigure(this.#progress()));
  /** A bar that had no figure gets none as it ends, or "100 percent" would be all that is heard. */
  protected readonly isMeasured = linkedSignal<boolean | undefined, boolean>({
    source: () => (this.ending() ? undefined : !this.trickles()),
    computation: (measured, previous) => measured ?? previous?.value ?? false,
  });
  protected readonly value = computed(() =>
    this.ending() ? 100 : Math.floor(this.#progress().value),
  );
  protected readonly label = inject(ɵAlertTexts).words(PROGRESS_LABELS);

  constructor() {
    if (
      ngDevMode &&
      !this.#store.selectSignal((state) => PROGRESS_FEATURE_KEY in Object(state))()
    ) {
      ɵwarn('<app-progress-bar> has nothing to show. Add withProgress() to provideAlerts().');
    }
    if (!this.#page.isBrowser) return;
    const alerts = inject(ɵAlertStore);
    this.#emitCompleted(alerts);

    effect((onCleanup) => {
      const run = this.#run();
      const show = (): void => this.drawn.set(run);
      const moves = this.#page.moves && untracked(alerts.live);
      const busy = this.#busy();
      // Only a run that completed fades out, and the next one starts from a new element.
      if (busy || !moves || !untracked(this.ending)) this.drawn.set(undefined);
      if (busy && moves) onCleanup(this.#page.after(SHOW_DELAY, show));
      else if (busy) show();
    });

    effect(() => {
      const drawn = this.drawn();
      if (drawn !== undefined && this.ending())
        this.#page.afterRender(() => void this.#leave(drawn));
    });
  }

  /** `animationend` cannot serve: it may never fire when motion is reduced or turned off. */
  async #leave(run: number): Promise<void> {
    const fading = (this.#page.hasLayout && this.#element.firstElementChild?.getAnimations()) || [];
    await Promise.allSettled(fading.map(({ finished }) => finished));
    if (this.drawn() === run) this.drawn.set(undefined);
  }

  /** From the action, since time travel and a reset also leave no task. */
  #emitCompleted(alerts: ɵAlertStore): void {
    let wasBusy = false;
    let isBusy = false;
    this.#store.pipe(takeUntilDestroyed()).subscribe((state) => {
      wasBusy = isBusy;
      isBusy = selectProgress(state).tasks.length > 0;
    });
    alerts.steps$.pipe(takeUntilDestroyed()).subscribe(({ action }) => {
      if (action.type !== finishProgress.type || !wasBusy || isBusy) return;
      wasBusy = false;
      this.#run.update((run) => run + 1);
      this.completed.emit();
    });
  }
}
