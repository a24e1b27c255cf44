import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Action } from '@ngrx/store';
import { type StoredAlert, ɵAlertTexts } from 'ngrx-alerts';
import { injectTranslator } from '../language/translate';
import { Timeline } from './timeline';

/** The store's actions, newest first. Each is a button that jumps to it. */
@Component({
  selector: 'demo-action-log',
  templateUrl: './action-log.html',
  styleUrl: './action-log.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ActionLog {
  // Private API, since only the library can word its own labels. An app has no such log to draw.
  private readonly texts = inject(ɵAlertTexts);
  protected readonly t = injectTranslator();
  protected readonly timeline = inject(Timeline);

  protected readonly entries = computed(() =>
    this.timeline
      .steps()
      .map(({ id, action }, step) => ({
        id,
        step,
        type: action.type,
        hint: this.hintOf(action),
        reason: (action as { reason?: string }).reason,
      }))
      .reverse(),
  );

  private hintOf({ alert }: Action & { alert?: StoredAlert }): string {
    const words = alert?.title ?? alert?.text ?? alert?.message ?? '';
    const text = this.texts.text(words);
    return words === alert?.message ? text.replace(/<[^>]*>/g, '') : text;
  }
}
