export { FieldAlert } from './forms/field-alert';
export { FormAlerts } from './forms/form-alerts';
export { serverErrors, type SignalField } from './forms/model/signal-form';
