// For the package's other entry points. As in Angular, a name with ɵ is not public API.
export { ICON_PATHS as ɵICON_PATHS } from './alerts/box/alert-icon';
export { makeFocusable as ɵmakeFocusable } from './alerts/stack/alert-focus';
export { loadComponent as ɵloadComponent } from './alerts/views/load-component';
export { FieldLines as ɵFieldLines } from './errors/field-lines';
export { includeReader as ɵincludeReader } from './errors/reader';
export { secondsToWait as ɵsecondsToWait } from './errors/retry-after';
export { provideStillness as ɵprovideStillness } from './html/provide-stillness';
export { HTTP_ERROR_OPTIONS as ɵHTTP_ERROR_OPTIONS } from './http/http-error-options';
export { DoubleClicks as ɵDoubleClicks } from './page/double-clicks';
export { Page as ɵPage } from './page/page';
export { pageOf as ɵpageOf } from './page/page-of';
export { wait as ɵwait } from './page/wait';
export { Journeys as ɵJourneys } from './routing/journeys';
export { FAILURES as ɵFAILURES } from './service/failures';
export { AlertTexts as ɵAlertTexts } from './settings/alert-texts';
export { warn as ɵwarn } from './state/warn';
export {
  ALERTS_PROVIDED as ɵALERTS_PROVIDED,
  AlertStore as ɵAlertStore,
} from './store/alert-store';
export { provideStoreFeature as ɵprovideStoreFeature } from './store/effects-runner';
export { provideFallbackStore as ɵprovideFallbackStore } from './store/store-injector';
