// For the package's other entry points. As in Angular, a name with ɵ is not public API.
export { alertFeature as ɵalertFeature } from './alerts/alert-feature';
export { AlertStore as ɵAlertStore } from './alerts/alert-store';
export { provideAlertEffects as ɵprovideAlertEffects } from './alerts/provide-alert-effects';
export { provideSlice as ɵprovideSlice } from './alerts/provide-slice';
export { AlertTexts as ɵAlertTexts } from './alerts/text/alert-texts';
export { warn as ɵwarn, warnUnknown as ɵwarnUnknown } from './state/warn';
