// For the package's other entry points. As in Angular, a name with ɵ is not public API.
export { alertFeature as ɵalertFeature } from './alerts/alert-feature';
export {
  ALERTS_PROVIDED as ɵALERTS_PROVIDED,
  AlertStore as ɵAlertStore,
} from './alerts/alert-store';
export { CORE_LABELS as ɵCORE_LABELS } from './alerts/labels/core-labels';
export { Page as ɵPage } from './alerts/page';
export { provideAlertEffects as ɵprovideAlertEffects } from './alerts/provide-alert-effects';
export { provideSlice as ɵprovideSlice } from './alerts/provide-slice';
export { AlertTexts as ɵAlertTexts } from './alerts/text/alert-texts';
export { injectIsReplay as ɵinjectIsReplay } from './routing/replayed-navigation';
export { warn as ɵwarn, warnUnknown as ɵwarnUnknown } from './state/warn';
