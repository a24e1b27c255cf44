export { AlertHarness, type AlertHarnessFilters } from './alert-harness';
export { AlertsHarness, type AlertsHarnessFilters } from './alerts-harness';
export { provideAlertsTesting } from './provide-alerts-testing';
