import {
  ChangeDetectionStrategy,
  Component,
  computed,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import type { StoredAlert } from '../../state/alert.model';
import { forType } from '../../settings/alert-config';
import { AlertIcon } from '../box/alert-icon';
import { CloseButton } from '../box/close-button';
import { AlertActions } from '../../html/alert-actions';
import { AlertMessage } from '../../html/alert-message';
import { injectLook } from '../../settings/alert-look';
import { AlertTexts } from '../../settings/alert-texts';
import { plainText } from '../../settings/plain-text';
import { ViewSlot } from '../views/view-slot';
import { Countdown } from './countdown';
import { durationOf, type StackSettings } from './stack-settings';
import { TimeLeft } from './time-left';

/** One stored alert in a stack. */
@Component({
  selector: 'app-alert-item',
  imports: [AlertIcon, AlertMessage, CloseButton, Countdown, TimeLeft, ViewSlot],
  // Its <app-alert> is a plain element, so that only an app with a box of its own carries AlertBox.
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './alert-item.html',
  styleUrls: ['./alert-item.css', '../theme.css', '../box/alert-box.css'],
  // Sanitized markup is not Angular's, so scoped styles would not reach it.
  encapsulation: ViewEncapsulation.None,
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
  /** Whether the pointer is in the stack. */
  readonly hovered = input(false);
  /** Whether something else stops the countdown. */
  readonly held = input(false);

  protected readonly actions = inject(AlertActions);
  protected readonly texts = inject(AlertTexts);
  protected readonly look = injectLook();
  protected readonly label = this.texts.words();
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
