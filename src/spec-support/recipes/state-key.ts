import { getAlertSelectors, provideAlerts, withStateKey } from 'ngrx-alerts';

export const providers = [provideAlerts(withStateKey('notices'))];
export const { alertsSelector, selectAlertsByKey } = getAlertSelectors('notices');
