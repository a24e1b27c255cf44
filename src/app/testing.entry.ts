export { AlertHarness, type AlertHarnessFilters } from './testing/harnesses';
export { AlertsHarness, type AlertsHarnessFilters } from './testing/harnesses';
export { provideAlertsTesting } from './testing/provide-alerts-testing';
