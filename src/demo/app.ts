import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { AlertOutlet } from 'ngrx-alerts';
import { ProgressBar } from 'ngrx-alerts/progress';
import { PROGRESS_FILL } from './progress-fill';

@Component({
  selector: 'demo-root',
  imports: [AlertOutlet, ProgressBar, RouterOutlet],
  template: `
    <app-progress-bar [fill]="fill()" />
    <app-alerts />
    <main><router-outlet /></main>
  `,
  styles: `
    app-alerts {
      position: sticky;
      top: 0;
      z-index: 20;
    }

    main {
      max-width: 76rem;
      margin: 0 auto;
      padding: 1.5rem 1rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly fill = inject(PROGRESS_FILL);
}
