import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  input,
  linkedSignal,
  runInInjectionContext,
} from '@angular/core';
import { injectTranslator, type TextKey } from '../language/translate';
import type { Example } from './example';

/** A card of examples, which shows the code of the one that was last pressed or focused. */
@Component({
  selector: 'demo-example-group',
  template: `
    <section class="card" [attr.aria-label]="t(heading())">
      <header>
        <h2>{{ t(heading()) }}</h2>
        <p class="muted">{{ t(summary()) }}</p>
      </header>
      <div class="examples">
        @for (example of examples(); track example) {
          <button
            type="button"
            class="button"
            [class.selected]="example === selected()"
            (focus)="selected.set(example)"
            (click)="run(example)"
          >
            @if (typeof example.label === 'string') {
              {{ t(example.label) }}
            } @else {
              <span lang="en">{{ example.label.value }}</span>
            }
          </button>
        }
      </div>
      <ng-content />
      <pre dir="ltr" lang="en"><code>{{ selected().code }}</code></pre>
    </section>
  `,
  styleUrl: './example-group.css',
  host: { '(animationend)': 'revealAlert($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExampleGroup {
  readonly heading = input.required<TextKey>();
  readonly summary = input.required<TextKey>();
  readonly examples = input.required<readonly Example[]>();

  private readonly injector = inject(Injector);
  protected readonly t = injectTranslator();
  protected readonly selected = linkedSignal(() => this.examples()[0]);

  /** Whether an example has run whose inline alert, if it raises one, has not come yet. */
  private awaitsAlert = false;

  /** On a phone, the card's outlet may be a screen below the button. */
  protected revealAlert({ target }: Event): void {
    if (!this.awaitsAlert || !(target as Element).matches('app-alert-item:not([inert])')) return;
    this.awaitsAlert = false;
    (target as Element).scrollIntoView({ block: 'nearest' });
  }

  protected run(example: Example): void {
    this.awaitsAlert = true;
    this.selected.set(example);
    runInInjectionContext(this.injector, () => example.run());
  }
}
