import { inject, Injectable, Injector, NgZone, untracked } from '@angular/core';
import { AlertService } from 'ngrx-alerts';
import { followPointer } from './follow-pointer';
import { StockMarkup } from './markup/stock-markup';
import { kindOf, type ToastKind } from './to-alert';
import { type ActiveToast, Toast, type ToastHost } from './toast';
import {
  DEFAULTS,
  type GlobalConfig,
  type IndividualConfig,
  optionWarner,
  TOASTR_OPTIONS,
} from './toastr-config';

/**
 * ngx-toastr's service, on top of the store: each open toast is an alert with the key `TOAST`.
 *
 * ```ts
 * inject(ToastrService).success('Your changes are saved', 'Profile', { timeOut: 3000 });
 * ```
 */
@Injectable({ providedIn: 'root' })
export class ToastrService {
  /** The global options. A change applies to the toasts that follow. */
  toastrConfig: GlobalConfig = withDefaults(inject(TOASTR_OPTIONS));
  /** The message of the latest toast. */
  previousToastMessage: string | undefined;

  /** Oldest first, so the open toasts come before the waiting ones. */
  #queue: Toast[] = [];
  #lastId = 0;
  readonly #injector = inject(Injector);
  readonly #warnAbout = ngDevMode ? optionWarner(this.toastrConfig) : undefined;
  readonly #host: ToastHost = {
    alerts: inject(AlertService),
    zone: inject(NgZone),
    release: (toast) => {
      this.#queue = this.#queue.filter((each) => each !== toast);
      this.#openWaiting();
    },
  };

  constructor() {
    followPointer((id) => this.#queue.find(({ alertId }) => alertId === id));
  }

  /** The toasts that are open or waiting, oldest first. */
  get toasts(): ActiveToast[] {
    return this.#queue.map(({ active }) => active);
  }

  /** How many toasts are open. */
  get currentlyActive(): number {
    return this.#queue.filter(({ opened }) => opened).length;
  }

  /** Shows a toast whose type is a CSS class, such as `toast-error`. With none, it is `info`. */
  show<Component = unknown, Payload = unknown>(
    message?: string,
    title?: string,
    override?: Partial<IndividualConfig<Payload>>,
    type = '',
  ): ActiveToast<Component> {
    return this.#raise(kindOf(type ?? '', this.toastrConfig), message, title, override, type ?? '');
  }

  /** Shows a `success` toast. */
  success<Payload = unknown>(
    message?: string,
    title?: string,
    override?: Partial<IndividualConfig<Payload>>,
  ): ActiveToast {
    return this.#raise('success', message, title, override);
  }

  /** Shows a `danger` toast. */
  error<Payload = unknown>(
    message?: string,
    title?: string,
    override?: Partial<IndividualConfig<Payload>>,
  ): ActiveToast {
    return this.#raise('error', message, title, override);
  }

  /** Shows an `info` toast. */
  info<Payload = unknown>(
    message?: string,
    title?: string,
    override?: Partial<IndividualConfig<Payload>>,
  ): ActiveToast {
    return this.#raise('info', message, title, override);
  }

  /** Shows a `warning` toast. */
  warning<Payload = unknown>(
    message?: string,
    title?: string,
    override?: Partial<IndividualConfig<Payload>>,
  ): ActiveToast {
    return this.#raise('warning', message, title, override);
  }

  /** Closes one toast, or all of this service's toasts. Other alerts stay. */
  clear(toastId?: number): void {
    if (toastId !== undefined) return void this.remove(toastId);
    // Emptied first, or each toast that closes would open a waiting one.
    const toasts = this.#queue;
    this.#queue = [];
    for (const toast of toasts) toast.close();
  }

  /** Closes one toast, and tells whether there was one with this id. */
  remove(toastId: number): boolean {
    const toast = this.#queue.find(({ active }) => active.toastId === toastId);
    toast?.close();
    return !!toast;
  }

  /**
   * Finds the oldest toast with this message, and may restart its countdown and count the repeat.
   * With none it gives `null`, which the type leaves out as ngx-toastr's does.
   */
  findDuplicate(
    title: string,
    message: string,
    resetOnDuplicate: boolean,
    countDuplicates: boolean,
  ): ActiveToast {
    const anyTitle = !this.toastrConfig.includeTitleDuplicates;
    const toast = this.#queue.find(
      ({ active }) =>
        active.message === (message ?? '') && (anyTitle || active.title === (title ?? '')),
    );
    toast?.repeat(resetOnDuplicate, countDuplicates);
    return toast?.active ?? null!;
  }

  #raise(
    kind: ToastKind,
    message: string | undefined,
    title: string | undefined,
    override: Partial<IndividualConfig> | undefined,
    typeClass = this.toastrConfig.iconClasses[kind] ?? '',
  ): ActiveToast {
    const global = this.toastrConfig;
    const config = { ...global, ...override };
    const request = { kind, typeClass, config, message: message ?? '', title: title ?? '' };
    if (ngDevMode) this.#warnAbout?.(config);

    const restart = global.resetTimeoutOnDuplicate && config.timeOut > 0;
    const twin = this.findDuplicate(
      request.title,
      request.message,
      restart,
      global.countDuplicates,
    );
    const saysSomething = message || (global.includeTitleDuplicates && title);
    if (twin && global.preventDuplicates && saysSomething) return twin;

    // Started late: it needs the renderer, and an app's `ErrorHandler` may inject this service.
    untracked(() => this.#injector.get(StockMarkup));
    this.previousToastMessage = message;
    const toast = new Toast(++this.#lastId, request, this.#host);
    this.#queue.push(toast);
    if (global.autoDismiss && this.#queue.length > this.#room()) this.#queue[0].close();
    this.#openWaiting();
    return toast.active;
  }

  #openWaiting(): void {
    // Opening one runs the app's effects, which may change the queue.
    for (let index = 0; index < Math.min(this.#queue.length, this.#room()); index++) {
      if (!this.#queue[index].opened) this.#queue[index].open();
    }
  }

  #room(): number {
    return this.toastrConfig.maxOpened > 0 ? this.toastrConfig.maxOpened : Infinity;
  }
}

function withDefaults(config: Partial<GlobalConfig>): GlobalConfig {
  return {
    ...DEFAULTS,
    ...config,
    iconClasses: { ...DEFAULTS.iconClasses, ...config.iconClasses },
  };
}
