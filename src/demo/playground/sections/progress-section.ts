import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Store } from '@ngrx/store';
import { AlertService, TOAST } from 'ngrx-alerts';
import {
  finishProgress,
  type ProgressFill,
  setProgress,
  startProgress,
} from 'ngrx-alerts/progress';
import { injectTranslator, say } from '../../language/translate';
import { PROGRESS_FILL } from '../../progress-fill';
import type { Example } from '../example';
import { ExampleGroup } from '../example-group';

const API = '/api/playground';
const FILLS: ProgressFill[] = ['primary', 'secondary', 'success', 'info', 'warning', 'danger'];

/** The interceptor shows any error. */
const QUIETLY = { error: () => undefined };

async function importInSteps(): Promise<void> {
  const store = inject(Store);
  const id = 'import';
  store.dispatch(startProgress({ id }));
  for (const value of [25, 50, 75]) {
    store.dispatch(setProgress({ id, value }));
    await new Promise((resolve) => setTimeout(resolve, 700));
  }
  store.dispatch(finishProgress({ id }));
}

function uploadWithCancel(): void {
  const file = new Blob([new Uint8Array(16 * 2 ** 20)]);
  const options = { observe: 'events', reportProgress: true } as const;
  const upload$ = inject(HttpClient).post(`${API}/upload`, file, options);
  const texts = { loading: say('Uploading…'), success: say('Uploaded') };
  inject(AlertService)
    .track(upload$, { ...texts, cancel: true, alertKey: TOAST })
    .subscribe(QUIETLY);
}

const EXAMPLES: Example[] = [
  {
    label: 'Slow request',
    code: `// It has no figure, so the bar trickles.\nhttp.get('${API}/slow').subscribe();`,
    run: () => inject(HttpClient).get(`${API}/slow`).subscribe(QUIETLY),
  },
  {
    label: 'Receive 4 MB',
    code: `http.get('${API}/download', {\n  responseType: 'blob',\n  reportProgress: true,\n}).subscribe();`,
    run: () =>
      inject(HttpClient)
        .get(`${API}/download`, { responseType: 'blob', reportProgress: true })
        .subscribe(QUIETLY),
  },
  {
    label: 'Send 8 MB',
    code: `http.post('${API}/upload', file, {\n  reportProgress: true,\n}).subscribe();`,
    run: () =>
      inject(HttpClient)
        .post(`${API}/upload`, new Blob([new Uint8Array(8 * 2 ** 20)]), { reportProgress: true })
        .subscribe(QUIETLY),
  },
  {
    label: 'Upload with Cancel',
    code: `const upload$ = http.post('${API}/upload', file, {\n  observe: 'events',\n  reportProgress: true,\n});\nalerts.track(upload$, {\n  loading: 'Uploading…',\n  success: 'Uploaded',\n  cancel: true,\n}).subscribe();`,
    run: uploadWithCancel,
  },
  {
    label: 'Your own task',
    code: "store.dispatch(startProgress({ id: 'import' }));\nstore.dispatch(setProgress({ id: 'import', value: 25 }));\nstore.dispatch(finishProgress({ id: 'import' }));",
    run: importInSteps,
  },
];

@Component({
  selector: 'demo-progress-section',
  imports: [ExampleGroup],
  template: `
    <demo-example-group
      heading="Progress bar"
      summary="The bar at the top follows navigations, requests and your own tasks."
      [examples]="examples"
    >
      <label>
        {{ t('Fill') }}
        <select #choice lang="en" class="field" (change)="fill.set(fills[choice.selectedIndex])">
          @for (name of fills; track name) {
            <option [selected]="name === fill()">{{ name }}</option>
          }
        </select>
      </label>
    </demo-example-group>
  `,
  styles: 'label { display: flex; align-items: center; gap: 0.5rem; margin-bottom: 0.875rem; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProgressSection {
  protected readonly t = injectTranslator();
  protected readonly examples = EXAMPLES;
  protected readonly fills = FILLS;
  protected readonly fill = inject(PROGRESS_FILL);
}
