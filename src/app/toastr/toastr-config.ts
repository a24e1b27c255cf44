import { InjectionToken, type Type } from '@angular/core';
import { ɵwarn as warn } from 'ngrx-alerts';

/** ngx-toastr's options for one toast, with its defaults. */
export interface IndividualConfig<Payload = unknown> {
  /** Milliseconds on screen; 0 means no countdown. Default: 5,000. */
  timeOut: number;
  /** Milliseconds on screen after the pointer has left; 0 means it stays. Default: 1,000. */
  extendedTimeOut: number;
  /** Turns off both countdowns, or the one named. Default: `false`. */
  disableTimeOut: boolean | 'timeOut' | 'extendedTimeOut';
  /** Default: `false`. */
  closeButton: boolean;
  /** Whether a bar shows the time that is left. Default: `false`. */
  progressBar: boolean;
  /** Whether the message is HTML, which is sanitized. Default: `false`. */
  enableHtml: boolean;
  /** Whether a click closes the toast. Default: `true`. */
  tapToDismiss: boolean;
  /** Such as `toast-bottom-center`, or a class that the app's CSS places. Default: `toast-top-right`. */
  positionClass: string;
  /** CSS classes for the box. With any but `ngx-toastr`, the default, it has no icon of ours. */
  toastClass: string;
  /** It counts only in the global options. Default: `true`. */
  newestOnTop: boolean;
  /** Not needed: a toast can be raised from outside the zone. */
  onActivateTick: boolean;
  /** Whether the bar grows or shrinks. Default: `decreasing`. */
  progressAnimation: 'increasing' | 'decreasing';
  /** CSS classes for the title. Default: `toast-title`. */
  titleClass: string;
  /** CSS classes for the message. Default: `toast-message`. */
  messageClass: string;
  /** No effect. */
  easing: string;
  /** No effect: set the CSS property `--alerts-motion`. */
  easeTime: string | number;
  /** No effect: use `withAlertViews()` and an alert's `view`. */
  toastComponent?: Type<unknown>;
  /** No effect: use an alert's `data`. */
  payload?: Payload;
}

/** The CSS class that stands for each type of toast. */
export interface ToastrIconClasses {
  error: string;
  info: string;
  success: string;
  warning: string;
  [type: string]: string;
}

/** ngx-toastr's options for the whole app, with its defaults. */
export interface GlobalConfig<Payload = unknown> extends IndividualConfig<Payload> {
  /** How many toasts show at once, while newer ones wait; 0 means all. Default: 0. */
  maxOpened: number;
  /** At `maxOpened`, closes the oldest toast to make room. Default: `false`. */
  autoDismiss: boolean;
  /** Default: `toast-error`, `toast-info`, `toast-success` and `toast-warning`. */
  iconClasses: Partial<ToastrIconClasses>;
  /** Gives the open toast with the same message, in place of a second. Default: `false`. */
  preventDuplicates: boolean;
  /** Counts duplicates in the first toast's title. Default: `false`. */
  countDuplicates: boolean;
  /** Whether a duplicate restarts the first toast's countdown. Default: `false`. */
  resetTimeoutOnDuplicate: boolean;
  /** Whether a duplicate must have the same title too. Default: `false`. */
  includeTitleDuplicates: boolean;
}

export const DEFAULTS: GlobalConfig = {
  timeOut: 5000,
  extendedTimeOut: 1000,
  disableTimeOut: false,
  closeButton: false,
  progressBar: false,
  enableHtml: false,
  tapToDismiss: true,
  positionClass: 'toast-top-right',
  toastClass: 'ngx-toastr',
  newestOnTop: true,
  onActivateTick: false,
  progressAnimation: 'decreasing',
  titleClass: 'toast-title',
  messageClass: 'toast-message',
  easing: 'ease-in',
  easeTime: 300,
  maxOpened: 0,
  autoDismiss: false,
  iconClasses: {
    error: 'toast-error',
    info: 'toast-info',
    success: 'toast-success',
    warning: 'toast-warning',
  },
  preventDuplicates: false,
  countDuplicates: false,
  resetTimeoutOnDuplicate: false,
  includeTitleDuplicates: false,
};

export const TOASTR_OPTIONS = new InjectionToken<Partial<GlobalConfig>>(
  ngDevMode ? 'provideToastr' : '',
  { factory: () => ({}) },
);

const REPLACEMENTS: Partial<Record<keyof IndividualConfig, string>> = {
  toastComponent:
    'Register the component with withAlertViews(), and name it in an alert\'s "view".',
  payload: 'Pass it to a view as an alert\'s "data".',
  easeTime: 'Set the CSS property --alerts-motion.',
  easing: 'Only the length of the motion can be set, with the CSS property --alerts-motion.',
};

/** Gives a function that names, once each, the options of a toast that have no effect. */
export function optionWarner(global: GlobalConfig): (config: IndividualConfig) => void {
  const warned = new Set<string>();
  const warnOnce = (option: string, replacement: string): void => {
    if (!warned.has(option)) warn(`The ngx-toastr option ${option} has no effect. ${replacement}`);
    warned.add(option);
  };

  return (config) => {
    for (const option of Object.keys(REPLACEMENTS) as (keyof IndividualConfig)[]) {
      const isSet = config[option] != null && config[option] !== DEFAULTS[option];
      if (isSet) warnOnce(option, REPLACEMENTS[option]!);
    }
    if (config.newestOnTop !== global.newestOnTop) {
      warnOnce('newestOnTop, on one toast,', 'Set it in provideToastr().');
    }
    if (config.positionClass === 'inline') {
      warnOnce('positionClass: "inline"', 'Place the toasts with <app-alerts key="toast" />.');
    }
  };
}
