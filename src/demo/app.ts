import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { AlertOutlet } from 'ngrx-alerts';

@Component({
  selector: 'demo-root',
  imports: [AlertOutlet, RouterOutlet],
  template: `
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
export class App {}
