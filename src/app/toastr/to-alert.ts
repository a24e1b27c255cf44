import { type Alert, type AlertType, TOAST, type ToastPosition } from 'ngrx-alerts';
import { DEFAULTS, type GlobalConfig, type IndividualConfig } from './toastr-config';

/** The names of `ToastrService`'s four shortcuts. */
export type ToastKind = 'success' | 'info' | 'warning' | 'error';

/** One call of `ToastrService`. */
export interface ToastRequest {
  message: string;
  title: string;
  kind: ToastKind;
  /** The CSS class of its type. */
  typeClass: string;
  config: GlobalConfig;
}

const ALERT_TYPES: Record<ToastKind, AlertType> = {
  success: 'success',
  info: 'info',
  warning: 'warning',
  error: 'danger',
};

const POSITION = /(?:^|\s)toast-((?:top|bottom)-(?:left|center|right|full-width))(?:\s|$)/;

export function positionOf(positionClass: string): ToastPosition | undefined {
  return POSITION.exec(positionClass)?.[1] as ToastPosition | undefined;
}

/** The kind that `show()` was asked for by a CSS class. With no such class, it is `info`. */
export function kindOf(typeClass: string, { iconClasses }: GlobalConfig): ToastKind {
  const names = classesIn(typeClass);
  const kinds = Object.keys(ALERT_TYPES) as ToastKind[];
  const matches = (kind: ToastKind): boolean =>
    typeClass === iconClasses[kind] || names.includes(`toast-${kind}`);
  return kinds.find(matches) ?? 'info';
}

export function durationOf({ timeOut, disableTimeOut }: IndividualConfig): number {
  return disableTimeOut === true || disableTimeOut === 'timeOut' ? 0 : Number(timeOut) || 0;
}

export function toAlert({ message, title, kind, typeClass, config }: ToastRequest): Alert {
  return {
    alertKey: TOAST,
    alertType: ALERT_TYPES[kind],
    title: asText(title),
    [config.enableHtml ? 'message' : 'text']: asText(message),
    duration: durationOf(config),
    position: positionOf(config.positionClass),
    className: ownClasses(`${config.toastClass ?? ''} ${typeClass}`),
    closeButton: !!config.closeButton,
    tapToDismiss: !!config.tapToDismiss,
    countdownBar: !!config.progressBar,
    // The pointer holds one toast here, not its whole stack. `Toast` sees to that.
    pauseOnHover: false,
    keepAfterRouteChange: 'always',
  };
}

/** Untyped callers pass a server's list of messages, which would be read as `[key, args]`. */
function asText(text: string): string {
  return Array.isArray(text) ? String(text) : text;
}

/** ngx-toastr's own classes are left off, since its stylesheet may still be on the page. */
function ownClasses(classes: string): string {
  const stock = [DEFAULTS.toastClass, ...Object.values(DEFAULTS.iconClasses)];
  return classesIn(classes)
    .filter((name) => !stock.includes(name))
    .join(' ');
}

function classesIn(classes: string): string[] {
  return classes.match(/\S+/g) ?? [];
}
