// For the package's other entry points. As in Angular, a name with ɵ is not public API.
export { SentRequests as ɵSentRequests } from './shell/http/sent-requests';
export { RuntimeLoader as ɵRuntimeLoader } from './shell/loader/runtime-loader';
export { Page as ɵPage } from './shell/page/page';
export { AlertStore as ɵAlertStore } from './shell/store/alert-store';
export { provideStorePart as ɵprovideStorePart } from './shell/store/store-connection';
export { EXPECTS_NO_STORE as ɵEXPECTS_NO_STORE } from './shell/store/alert-store';
export { loadComponent as ɵloadComponent } from './shell/views/alert-view';
export { warn as ɵwarn } from './state/warnings';
export { AlertTexts as ɵAlertTexts } from './texts/alert-texts';
export { optionsOf as ɵoptionsOf } from './shell/http/alerts-interceptor';
export { FAILED_ANSWERS as ɵFAILED_ANSWERS } from './shell/http/outcome';
