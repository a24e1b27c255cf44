// For the package's other entry points. As in Angular, a name with ɵ is not public API.
export { alertFeature as ɵalertFeature } from './alerts/alert-feature';
export {
  ALERTS_PROVIDED as ɵALERTS_PROVIDED,
  AlertStore as ɵAlertStore,
} from './alerts/alert-store';
export { ICON_PATHS as ɵICON_PATHS } from './alerts/box/alert-box';
export { ERROR_DESCRIBER as ɵERROR_DESCRIBER } from './alerts/error-describer';
export { createSanitizeHtml as ɵcreateSanitizeHtml } from './alerts/html/sanitize-html';
export { Sanitizer as ɵSanitizer } from './alerts/html/sanitizer';
export { CORE_LABELS as ɵCORE_LABELS } from './alerts/labels/core-labels';
export { Page as ɵPage, STILL as ɵSTILL } from './alerts/page';
export { provideSlice as ɵprovideSlice } from './alerts/provide-slice';
export { AlertTexts as ɵAlertTexts } from './alerts/text/alert-texts';
export { plainText as ɵplainText } from './alerts/text/plain-text';
export { raisePopover as ɵraisePopover } from './alerts/toasts/raise-popover';
export {
  isComponent as ɵisComponent,
  loadComponent as ɵloadComponent,
} from './alerts/views/load-component';
export { ALERT_CONTEXT as ɵALERT_CONTEXT } from './http/alert-context';
export { outageId as ɵoutageId } from './http/with-http-errors';
export { injectIsReplay as ɵinjectIsReplay } from './routing/replayed-navigation';
export { ALERT_TYPES as ɵALERT_TYPES } from './state/alert.model';
export { shorten as ɵshorten } from './state/read-values';
export { warn as ɵwarn, warnUnknown as ɵwarnUnknown } from './state/warn';
