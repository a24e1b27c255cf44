import { ChangeDetectionStrategy, Component } from '@angular/core';
import { AlertOutlet } from 'ngrx-alerts';
import { alertExample, type Example } from '../example';
import { ExampleGroup } from '../example-group';

const EXAMPLES: Example[] = [
  alertExample('Banner', { text: 'Maintenance starts at 22:00 tonight.', alertType: 'warning' }),
  alertExample('Another banner', { text: 'Two reports are ready to download.', alertType: 'info' }),
  alertExample('Inline', { message: 'Bucket is <b>not empty</b>', alertKey: 'delete-bucket' }),
  alertExample('Inline with details', {
    title: 'The bucket was not deleted',
    details: ['It holds 214 objects.', 'A retention rule applies until March.'],
    alertType: 'warning',
    alertKey: 'delete-bucket',
  }),
];

@Component({
  selector: 'demo-outlets-section',
  imports: [AlertOutlet, ExampleGroup],
  template: `
    <demo-example-group
      heading="Banner and inline"
      summary="An alert goes to the outlet with its key. Raise one twice, and it is counted."
      [examples]="examples"
    >
      <app-alerts key="delete-bucket" />
    </demo-example-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OutletsSection {
  protected readonly examples = EXAMPLES;
}
