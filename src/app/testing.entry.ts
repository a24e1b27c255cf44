export { AlertHarness, type AlertHarnessFilters } from './testing/alert-harness';
export { AlertsHarness, type AlertsHarnessFilters } from './testing/alerts-harness';
export { provideAlertsTesting } from './testing/provide-alerts-testing';
