import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { AlertOutlet } from 'ngrx-alerts';
import { ProgressBar } from 'ngrx-alerts/progress';
import { PROGRESS_FILL } from './progress-fill';
import { SideNav } from './shell/side-nav';
import { StickyBanner } from './shell/sticky-banner';
import { TopBar } from './shell/top-bar';

@Component({
  selector: 'demo-root',
  imports: [AlertOutlet, ProgressBar, RouterOutlet, SideNav, StickyBanner, TopBar],
  template: `
    <app-progress-bar [fill]="fill()" />
    <demo-top-bar />
    <div class="columns">
      <demo-side-nav />
      <div class="page">
        <app-alerts demoStickyBanner types="danger warning" />
        <main><router-outlet /></main>
      </div>
    </div>
  `,
  styles: `
    .columns {
      display: flex;
    }

    .page {
      flex: 1;
      min-width: 0;
    }

    app-alerts {
      position: sticky;
      top: var(--bar-height);
      z-index: 20;
    }

    main {
      max-width: 76rem;
      margin: 0 auto;
      padding: 1.5rem clamp(0.75rem, 2vw, 1.5rem);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly fill = inject(PROGRESS_FILL);
}
