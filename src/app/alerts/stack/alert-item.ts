import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { ViewEncapsulation } from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';
import { forType } from '../alert-config';
import { AlertLives } from '../alert-lives';
import { AlertStore } from '../alert-store';
import { AlertBox } from '../box/alert-box';
import { BOX_OWNER, type BoxOwner } from '../box/box-owner';
import { AlertActions } from '../clicks/alert-actions';
import { AlertMessage } from '../html/alert-message';
import { CORE_LABELS } from '../labels/core-labels';
import { Page } from '../page';
import { AlertTexts } from '../text/alert-texts';
import { plainText } from '../text/plain-text';
import { ViewSlot } from '../views/view-slot';
import { Countdown } from './countdown';
import { durationOf, type StackSettings } from './stack-settings';

/** One stored alert in a stack. */
@Component({
  selector: 'app-alert-item',
  imports: [AlertBox, AlertMessage, Countdown, ViewSlot],
  viewProviders: [{ provide: BOX_OWNER, useExisting: AlertItem }],
  templateUrl: './alert-item.html',
  styleUrl: './alert-item.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    '[attr.aria-label]': 'content().title || label(alert().alertType)',
    '[attr.data-alert-id]': 'alert().id',
  },
})
export class AlertItem implements BoxOwner {
  readonly alert = input.required<StoredAlert>();
  readonly settings = input.required<StackSettings>();
  /** Whether the pointer is in the stack. */
  readonly hovered = input(false);
  /** Whether something else stops the countdown. */
  readonly held = input(false);

  protected readonly actions = inject(AlertActions);
  protected readonly texts = inject(AlertTexts);
  protected readonly label = this.texts.words(CORE_LABELS);
  protected readonly content = computed(() => this.texts.contentOf(this.alert()));

  protected readonly blank = computed(() => {
    const { title, text, details, html } = this.content();
    return !(title || text || details.length || plainText(html));
  });

  protected readonly duration = computed(() =>
    durationOf(this.alert(), this.content().html, this.settings()),
  );

  constructor() {
    const page = inject(Page);
    const store = inject(AlertStore);
    const lives = inject(AlertLives);
    effect(() => {
      const alert = this.alert();
      if (!store.live()) return;
      page.afterRender(() => {
        const shown = lives.find(alert.id)?.shown;
        shown?.next();
        shown?.complete();
      });
    });
  }

  dismiss(): void {
    this.actions.close(this.alert().id, 'dismissed');
  }

  protected hasCloseButton(): boolean {
    const { dismissible, closeButton, alertType } = this.alert();
    return (
      dismissible !== false &&
      (closeButton ?? forType(this.settings().closeButton, alertType) ?? true)
    );
  }

  protected paused(): boolean {
    const pauseOnHover = this.alert().pauseOnHover ?? this.settings().pauseOnHover ?? true;
    return this.held() || (pauseOnHover && this.hovered());
  }
}
