export { FieldAlert } from './forms/field-alert';
export { FormAlerts } from './forms/form-alerts';
export type { SignalField } from './forms/model/signal-form';
export { serverErrors } from './forms/model/signal-form';
