import type { NgZone } from '@angular/core';
import type { AlertRef, AlertService } from 'ngrx-alerts';
import { type Observable, ReplaySubject, Subject } from 'rxjs';
import { durationOf, ID_PREFIX, toAlert, type ToastRequest } from './to-alert';

/* eslint-disable @typescript-eslint/no-unused-vars -- Code for ngx-toastr passes a type argument. */

/** The part of ngx-toastr's `ToastRef` that needs no custom component. */
export interface ToastRef<_Component = unknown> {
  /** Closes the toast. */
  close(): void;
  /** The same as `close`. */
  manualClose(): void;
  /** The same as `onShown`. */
  afterActivate(): Observable<void>;
  /** The same as `onHidden`. */
  afterClosed(): Observable<void>;
}

/** A toast that is on screen, or waits for its turn. */
export interface ActiveToast<_Component = unknown> {
  /** For `ToastrService.clear` and `remove`. The first is 1. */
  toastId: number;
  title: string;
  message: string;
  toastRef: ToastRef;
  /** Emits when the toast is first drawn, and completes. */
  onShown: Observable<void>;
  /** Emits when the toast closes, and completes. */
  onHidden: Observable<void>;
  /** Emits for a click on the toast, other than on its close button. */
  onTap: Observable<void>;
  /** Emits an `AlertActionClick` for a click on a `data-action` element in an HTML message. */
  onAction: Observable<unknown>;
}
/* eslint-enable @typescript-eslint/no-unused-vars */

/** What a toast needs from the service that made it. */
export interface ToastHost {
  alerts: AlertService;
  zone: NgZone;
  /** Called once, before `onHidden` emits. */
  release(toast: Toast): void;
}

/** One toast, from its wait in the queue to its end. It is in the store only while it is open. */
export class Toast {
  readonly active: ActiveToast;
  readonly alertId: string;
  opened = false;

  readonly #shown = new ReplaySubject<void>(1);
  readonly #hidden = new ReplaySubject<void>(1);
  readonly #tapped = new Subject<void>();
  readonly #acted = new Subject<unknown>();
  #ref?: AlertRef;
  #ended = false;
  #held = false;
  #count = 1;
  #restarts = 0;

  constructor(
    toastId: number,
    private readonly request: ToastRequest,
    private readonly host: ToastHost,
  ) {
    const onShown = this.#shown.asObservable();
    const onHidden = this.#hidden.asObservable();
    const close = (): void => this.close();
    this.alertId = ID_PREFIX + toastId;
    this.active = {
      toastId,
      title: request.title,
      message: request.message,
      toastRef: {
        close,
        manualClose: close,
        afterActivate: () => onShown,
        afterClosed: () => onHidden,
      },
      onShown,
      onHidden,
      onTap: this.#tapped.asObservable(),
      onAction: this.#acted.asObservable(),
    };
  }

  open(): void {
    this.opened = true;
    const alert = toAlert({ ...this.request, title: this.#countedTitle() });
    this.#ref = this.host.alerts.show({ ...alert, id: this.alertId });
    this.#ref.shown$.subscribe(() => {
      this.host.zone.run(() => this.#shown.next());
      this.#shown.complete();
    });
    this.#ref.action$.subscribe((click) => this.#acted.next(click));
    this.#ref.closed$.subscribe(() => this.#end());
  }

  close(): void {
    if (this.#ended) return;
    this.#ref?.dismiss();
    // During another action NgRx queues ours, and the caller must not see the toast meanwhile.
    this.#end();
  }

  repeat(restart: boolean, count: boolean): void {
    if (count) {
      this.#count++;
      this.#ref?.update({ title: this.#countedTitle() });
    }
    if (restart && !this.#held) this.#restart(durationOf(this.request.config));
  }

  tap(): void {
    if (this.#tapped.observed) this.host.zone.run(() => this.#tapped.next());
  }

  pointerEntered(): void {
    if (this.request.config.disableTimeOut === 'extendedTimeOut') return;
    this.#held = true;
    this.#restart(0);
  }

  pointerLeft(): void {
    const { disableTimeOut, extendedTimeOut } = this.request.config;
    this.#held = false;
    if (disableTimeOut === true || disableTimeOut === 'extendedTimeOut') return;
    this.#restart(Number(extendedTimeOut) || 0);
  }

  /** Only another duration restarts an alert's clock, so each gets its own fraction of a ms. */
  #restart(duration: number): void {
    this.#ref?.update({ duration: duration && duration + (++this.#restarts % 1000) / 1000 });
  }

  #countedTitle(): string {
    const { title } = this.request;
    return title && this.#count > 1 ? `${title} [${this.#count}]` : title;
  }

  #end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.host.release(this);
    this.#hidden.next();
    for (const events of [this.#hidden, this.#shown, this.#tapped, this.#acted]) events.complete();
  }
}
