import { errorAlert } from 'ngrx-alerts';

export function report(error: unknown): void {
  console.log(errorAlert(error));
}
