export { provideAlertsTesting } from './test-providers/provide-alerts-testing';
