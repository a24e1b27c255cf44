import type { SafeHtml } from '@angular/platform-browser';
import type { Action } from '@ngrx/store';

/** The default `alertKey`. Its alerts go to the app's banner, or float when there is none. */
export const GLOBAL = 'global';

/** The `alertKey` of alerts that float as toasts. */
export const TOAST = 'toast';

/** The key of a text whose arguments are its parts. It never reaches the app's translator. */
export const JOINED = 'ɵjoined';

/** From the least severe to the most. */
export const ALERT_TYPES: readonly AlertType[] = ['success', 'info', 'warning', 'danger'];

export const MAX_ALERTS = 1000;
export const MAX_TEXT_LENGTH = 20_000;

/** A value that survives `JSON.stringify` unchanged. */
export type Json =
  string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** How severe an alert is. */
export type AlertType = 'success' | 'info' | 'warning' | 'danger';

/** A translation key with its arguments, resolved each time that it is drawn. */
export type Translatable = readonly [
  key: string,
  args: readonly unknown[] | Record<string, unknown>,
];

/** Plain text: literal, or to be translated. */
export type AlertText = string | Translatable;

/** Where a stack of toasts floats. */
export type ToastPosition =
  'center' | `${'top' | 'bottom'}-${'left' | 'center' | 'right' | 'start' | 'end' | 'full-width'}`;

/** Why an alert left the store. */
export type AlertCloseReason =
  'dismissed' | 'timeout' | 'action' | 'navigation' | 'overflow' | 'cleared';

/** A button under an alert's text. */
export interface AlertAction {
  label: AlertText;
  /** Reported with the click, and picks the handler. Default: the label, or its key. */
  name?: string;
  data?: Json;
  /** Dispatched on a click. */
  dispatch?: Action;
  /** Leaves the alert open after a click. */
  keepOpen?: boolean;
}

/** A click on an alert's button, or on a `data-action` element in its message. */
export interface AlertActionClick {
  /** The id of the alert. */
  id: string;
  name: string;
  data?: Json;
}

/** What a server said about one field. */
export interface FieldError {
  /** The server's path, with dots, such as `lines.0.quantity`. */
  field: string;
  message: string;
  /** The server's code for this problem. */
  code?: string;
  /** Shown in place of `message`, in the current language. */
  translatable?: Translatable;
}

/** What an app asks to be shown. */
export interface Alert {
  /** HTML, always sanitized. */
  message?: string | SafeHtml | Translatable;
  /** Plain text; line breaks are kept. */
  text?: AlertText;
  title?: AlertText;
  /** A list, such as field errors. */
  details?: AlertText[];
  /** Problems of a form's fields, which `<app-form-alerts>` puts on its controls. */
  fields?: FieldError[];
  /** Default: `danger`. */
  alertType?: AlertType;
  /** The outlet that shows it. Default: `GLOBAL`. */
  alertKey?: string;
  /** Default: a hash of the key and the content, so that equal alerts merge. */
  id?: string;
  /** Whether the user can close it. Default: `true`. */
  dismissible?: boolean;
  /** Milliseconds on screen; 0 means until dismissed. */
  duration?: number;
  /** `true` survives one navigation, `'always'` all of them. */
  keepAfterRouteChange?: boolean | 'always';
  actions?: AlertAction[];
  /** Where it floats, when it is a toast. */
  position?: ToastPosition;
  /** 0 to 100. */
  progress?: number | 'indeterminate';
  /** A time in epoch milliseconds. The time left is drawn, until it has passed. */
  deadline?: number;
  /** The name of a registered component or template that draws it. */
  view?: string;
  /** That view's input. */
  data?: Json;
  /** CSS classes for its box. */
  className?: string;
  /** Whether it has a close button. */
  closeButton?: boolean;
  /** Whether a click on it closes it. */
  tapToDismiss?: boolean;
  /** Whether a bar shows the time that is left. */
  countdownBar?: boolean;
  /** Whether the pointer pauses its countdown. */
  pauseOnHover?: boolean;
}

/** The fields to change in an alert. `null` or `undefined` removes a field. */
export type AlertChanges = { [Field in Exclude<keyof Alert, 'id'>]?: Alert[Field] | null };

/** What the library's own alerts may hold besides. Saved state has these names, so they stay. */
export interface PrivateFields {
  /** How many more problems the server named than were read into `fields`. */
  ɵunreadFields?: number;
  /** Words the time left in place of the label `timeLeft`. */
  ɵdeadlineText?: AlertText;
  /** Its time runs even while other toasts cover it. */
  ɵcountsUnseen?: boolean;
}

/** A button whose work may be under way, so that it takes no click. */
export type OwnAction = AlertAction & { ɵbusy?: boolean };

/** An alert as plain JSON. */
export interface PlainAlert extends Alert {
  message?: AlertText;
}

/** An alert in the store. */
export interface StoredAlert extends PlainAlert {
  id: string;
  alertType: AlertType;
  alertKey: string;
  /** How many times it was raised. */
  count: number;
}

/** The name of the button that marks an alert as an offer of Undo. */
export const UNDO_BUTTON = 'alerts-undo';
