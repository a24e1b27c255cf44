import type { Observable } from 'rxjs';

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
