import { ChangeDetectionStrategy, Component, signal } from '@angular/core';

/** A heading and a button: a library pays for nearly every part of Angular that it uses. */
@Component({
  selector: 'bench-root',
  template: `
    <h1>Orders</h1>
    <button type="button" (click)="presses.set(presses() + 1)">
      Pressed {{ presses() }} times
    </button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Root {
  protected readonly presses = signal(0);
}
