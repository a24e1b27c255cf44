import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';

/** Somewhere to navigate to. Its route gives the title and `data.summary`. */
@Component({
  selector: 'demo-plain-page',
  imports: [RouterLink],
  template: `
    <h1>{{ route.title }}</h1>
    <p class="muted">{{ route.data['summary'] }}</p>
    <p><a routerLink="/">Back to the playground</a></p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlainPage {
  protected readonly route = inject(ActivatedRoute).snapshot;
}
