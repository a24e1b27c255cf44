import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AlertService, TOAST } from 'ngrx-alerts';
import { alertExample, type Example } from '../example';
import { ExampleGroup } from '../example-group';

const EXAMPLES: Example[] = [
  alertExample('Success', {
    text: 'Your changes were saved.',
    alertType: 'success',
    alertKey: TOAST,
  }),
  alertExample('Info', {
    title: 'New version available',
    text: 'It installs the next time that you reload.',
    alertType: 'info',
    alertKey: TOAST,
  }),
  alertExample('Warning', {
    text: 'You have used 90% of your storage.',
    alertType: 'warning',
    alertKey: TOAST,
  }),
  alertExample('Error', {
    title: 'Upload failed',
    text: 'The file is larger than 20 MB.',
    alertKey: TOAST,
  }),
  alertExample('Countdown bar', {
    text: 'Point at this toast to pause it.',
    alertType: 'info',
    alertKey: TOAST,
    duration: 8000,
    countdownBar: true,
  }),
  alertExample('Tap to dismiss', {
    text: 'Click anywhere on this toast.',
    alertType: 'info',
    alertKey: TOAST,
    tapToDismiss: true,
    closeButton: false,
  }),
  {
    label: 'A burst of 17',
    code: 'for (let row = 1; row <= 17; row++) {\n  alerts.error(`Row ${row} was not imported.`, { alertKey: TOAST });\n}',
    run: () => {
      for (let row = 1; row <= 17; row++) {
        inject(AlertService).error(`Row ${row} was not imported.`, { alertKey: TOAST });
      }
    },
  },
  { label: 'Clear all', code: 'alerts.clear();', run: () => inject(AlertService).clear() },
];

@Component({
  selector: 'demo-toasts-section',
  imports: [ExampleGroup],
  template: `
    <demo-example-group
      heading="Toasts"
      summary="They need no outlet. Swipe one away, or press F6 and then Escape."
      [examples]="examples"
    ></demo-example-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ToastsSection {
  protected readonly examples = EXAMPLES;
}
