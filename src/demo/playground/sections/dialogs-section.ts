import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AlertService, TOAST } from 'ngrx-alerts';
import { type DialogOptions, DialogService } from 'ngrx-alerts/dialog';
import { RenameFile } from '../dialogs/rename-file';
import type { Example } from '../example';
import { ExampleGroup } from '../example-group';

async function showResult(result: Promise<unknown>): Promise<void> {
  inject(AlertService).info(`The result is ${JSON.stringify(await result)}.`, { alertKey: TOAST });
}

function rename(label: string, options: DialogOptions): Example {
  const lines = Object.entries(options).map(([name, value]) => `  ${name}: '${value}',\n`);
  const all = {
    title: 'Rename file',
    inputs: { name: 'report.pdf' },
    size: 'sm',
    ...options,
  } as const;
  return {
    label,
    code: `await dialogs.open(RenameFile, {\n  title: 'Rename file',\n  inputs: { name: 'report.pdf' },\n  size: 'sm',\n${lines.join('')}}).closed;`,
    run: () => showResult(inject(DialogService).open(RenameFile, all).closed),
  };
}

const QUESTION = {
  title: 'Delete this bucket?',
  text: 'Its 214 objects cannot be brought back.',
  confirmLabel: 'Delete',
  danger: true,
};

const EXAMPLES: Example[] = [
  {
    label: 'Ask first',
    code: `await dialogs.confirm({\n  title: '${QUESTION.title}',\n  text: '${QUESTION.text}',\n  confirmLabel: 'Delete',\n  danger: true,\n});`,
    run: () => showResult(inject(DialogService).confirm(QUESTION)),
  },
  rename('Form with a result', {}),
  rename('Side panel', { placement: 'end' }),
  rename('Light backdrop', { placement: 'start', backdrop: 'dim-light' }),
  rename('Clear backdrop', { placement: 'end', backdrop: 'transparent' }),
];

@Component({
  selector: 'demo-dialogs-section',
  imports: [ExampleGroup],
  template: `
    <demo-example-group
      heading="Dialogs and side panels"
      summary="They stack, keep the focus and always give a result."
      [examples]="examples"
    ></demo-example-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogsSection {
  protected readonly examples = EXAMPLES;
}
