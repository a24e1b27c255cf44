import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';

@Component({
  selector: 'bench-order',
  template: 'Order {{ number() }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Order {
  readonly number = input.required<number>();
}

/** One `@for`, one `@if` and one child component: the parts of Angular that any real app has. */
@Component({
  selector: 'bench-root',
  imports: [Order],
  template: `
    <h1>Orders</h1>
    <button type="button" (click)="add()">Add</button>
    @for (order of orders(); track order) {
      <bench-order [number]="order" />
    }
    @if (!orders().length) {
      <p>None yet</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Root {
  protected readonly orders = signal<number[]>([]);

  protected add(): void {
    this.orders.update((orders) => [...orders, orders.length + 1]);
  }
}
