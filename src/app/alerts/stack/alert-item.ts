import {
  ChangeDetectionStrategy,
  Component,
  computed,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  input,
  signal,
} from '@angular/core';
import { AlertActions } from '../../shell/outlet/alert-actions';
import { ViewSlot } from '../../shell/views/view-slot';
import type { OwnAction, StoredAlert } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { plainText } from '../../texts/plain-text';
import { STACK_LABELS } from '../../texts/stack-labels';
import { AlertMessage } from '../html/alert-message';
import { injectLook } from './alert-look';
import { ICON_PATHS } from './icon-paths';
import { durationOf, forType, type StackSettings } from './stack-settings';
import { TimeLeft } from './time-left';

/** One stored alert in a stack. */
@Component({
  selector: 'app-alert-item',
  imports: [AlertMessage, TimeLeft, ViewSlot],
  // Its <app-alert> is a plain element, so that only an app with a box of its own carries AlertBox.
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './alert-item.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'group',
    '[attr.aria-label]': 'content().title || label(alert().alertType)',
    '[attr.data-alert-id]': 'alert().id',
  },
})
export class AlertItem {
  readonly alert = input.required<StoredAlert>();
  readonly settings = input.required<StackSettings>();

  protected readonly actions = inject(AlertActions);
  protected readonly texts = inject(AlertTexts);
  protected readonly filled = { icon: signal(false), cross: signal(false), view: signal(false) };
  protected readonly icons = ICON_PATHS;
  protected readonly look = injectLook();
  protected readonly label = this.texts.words(STACK_LABELS);
  protected readonly content = computed(() => this.texts.contentOf(this.alert()));

  protected readonly blank = computed(() => {
    const { title, text, details, html } = this.content();
    return !(title || text || details.length || this.alert().fields || plainText(html));
  });

  protected readonly duration = computed(() =>
    durationOf(this.alert(), this.content().html, this.settings()),
  );

  protected repeats(): string {
    return this.label('repeats', { count: this.alert().count });
  }

  protected isBusy(action: OwnAction): boolean | undefined {
    return action.ɵbusy;
  }

  protected hasCloseButton(): boolean {
    const { dismissible, closeButton, alertType } = this.alert();
    return (
      dismissible !== false &&
      (closeButton ?? forType(this.settings().closeButton, alertType) ?? true)
    );
  }
}
