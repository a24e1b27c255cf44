import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';

/** Where the link in the playground's message leads. */
@Component({
  selector: 'demo-user-page',
  imports: [RouterLink],
  template: `
    <h1>Your profile</h1>
    <p class="muted">The router brought you here, with no page load.</p>
    <p><a routerLink="/">Back to the playground</a></p>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UserPage {}
