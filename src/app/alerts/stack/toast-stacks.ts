import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { StoredAlert, ToastPosition } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { STACK_LABELS } from '../../texts/stack-labels';
import { groupBy } from '../outlet-registry';
import { AlertStack } from './alert-stack';
import type { StackSettings } from './stack-settings';

/** Sorts toasts into one stack for each position, and fills its parent to place them. */
@Component({
  selector: 'app-toast-stacks',
  imports: [AlertStack],
  template: `
    @for (position of positions(); track position) {
      <app-alert-stack
        data-toasts
        [attr.data-position]="position"
        [alerts]="groups().get(position) ?? none"
        [settings]="settings()"
        [newestOnTop]="settings().newestOnTop ?? position.startsWith('top')"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.role]': 'alerts().length ? "region" : null',
    '[attr.aria-label]': 'alerts().length ? label("toasts") : null',
    'aria-keyshortcuts': 'F6',
  },
})
export class ToastStacks {
  readonly alerts = input.required<readonly StoredAlert[]>();
  readonly settings = input.required<StackSettings>();

  protected readonly label = inject(AlertTexts).words(STACK_LABELS);
  protected readonly none: readonly StoredAlert[] = [];
  readonly #home = computed(() => this.settings().position ?? 'top-right');

  protected readonly groups = computed(() => {
    const home = this.#home();
    return groupBy(this.alerts(), ({ position }) => position ?? home);
  });

  /** A stack outlives its last toast, which still has to animate out and hand focus on. */
  readonly #used = new Set<ToastPosition>();
  protected readonly positions = computed(() => {
    for (const position of [this.#home(), ...this.groups().keys()]) this.#used.add(position);
    return [...this.#used];
  });
}
