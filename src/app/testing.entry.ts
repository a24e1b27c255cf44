export {
  AlertHarness,
  type AlertHarnessFilters,
  AlertsHarness,
  type AlertsHarnessFilters,
} from './testing/harnesses';
export { provideAlertsTesting } from 'ngrx-alerts/test-providers';
