import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { AlertService, TOAST } from 'ngrx-alerts';
import { type DialogOptions, DialogService } from 'ngrx-alerts/dialog';
import { type Observable, switchMap, timer } from 'rxjs';
import { say, type TextKey } from '../../language/translate';
import { RenameFile } from '../dialogs/rename-file';
import { type Example, print } from '../example';
import { ExampleGroup } from '../example-group';

async function showResult(result: Promise<unknown>): Promise<void> {
  const alerts = inject(AlertService);
  const json = String(JSON.stringify(await result));
  alerts.info(say('The result is {result}.', { result: json }), { alertKey: TOAST });
}

function rename(label: TextKey, options: DialogOptions): Example {
  const lines = Object.entries(options).map(([name, value]) => `  ${name}: '${value}',\n`);
  const all = {
    title: say('Rename file'),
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
  title: say('Delete this bucket?'),
  text: say('Its 214 objects cannot be brought back.'),
  confirmLabel: say('Delete'),
  danger: true,
};

function confirmAndWait(): Promise<boolean> {
  const http = inject(HttpClient);
  const url = `/api/playground/second-try/${Math.random().toString(36).slice(2)}`;
  // Loopback is too fast for the wait to be seen.
  const onConfirm = (): Observable<unknown> => timer(700).pipe(switchMap(() => http.put(url, {})));
  return inject(DialogService).confirm({ title: say('Publish the report?'), onConfirm });
}

const EXAMPLES: Example[] = [
  {
    label: 'Ask first',
    code: `await dialogs.confirm(${print(QUESTION)});`,
    run: () => showResult(inject(DialogService).confirm(QUESTION)),
  },
  {
    label: 'Confirm and wait',
    code: "// The server refuses the first try.\nawait dialogs.confirm({\n  title: 'Publish the report?',\n  onConfirm: () => http.put(url, report),\n});",
    run: () => showResult(confirmAndWait()),
  },
  {
    label: 'Ask before closing',
    code: "// In the content. Change the name, and press Escape.\ninject(DialogRef).beforeClose(\n  () => !isChanged() || dialogs.confirm({ title: 'Discard your changes?' }),\n);",
    run: () => {
      const inputs = { name: 'report.pdf', asks: true };
      const options = { title: say('Rename file'), inputs, size: 'sm' } as const;
      return showResult(inject(DialogService).open(RenameFile, options).closed);
    },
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
