import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import type { Action } from '@ngrx/store';
import { StoreDevtools } from '@ngrx/store-devtools';
import type { Alert } from 'ngrx-alerts';

interface Entry {
  id: number;
  index: number;
  type: string;
  hint: string;
}

/** Time travel without the browser extension. */
@Component({
  selector: 'demo-action-log',
  templateUrl: './action-log.html',
  styleUrl: './action-log.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ActionLog {
  protected readonly devtools = inject(StoreDevtools);
  private readonly log = toSignal(this.devtools.liftedState, { requireSync: true });

  protected readonly current = computed(() => this.log().currentStateIndex);
  protected readonly last = computed(() => this.log().stagedActionIds.length - 1);

  protected readonly entries = computed(() => {
    const { stagedActionIds, actionsById } = this.log();
    return stagedActionIds
      .map((id, index): Entry => {
        const { action } = actionsById[id];
        return { id, index, type: action.type, hint: hintOf(action) };
      })
      .reverse();
  });
}

function hintOf({ alert, reason }: Action & { alert?: Alert; reason?: string }): string {
  const words = alert?.title ?? alert?.text ?? alert?.message ?? reason ?? '';
  return String(Array.isArray(words) ? words[0] : words);
}
