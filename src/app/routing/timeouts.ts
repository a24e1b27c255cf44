import { inject, Injectable } from '@angular/core';
import { OutletRegistry } from '../alerts/outlet-registry';
import { durationOf } from '../alerts/stack/stack-settings';
import { ALERT_CONFIG } from '../shell/options/alert-config';
import type { Clock } from '../shell/store/alert-lives';
import { AlertStore } from '../shell/store/alert-store';
import { type StoredAlert, TOAST } from '../state/alert.model';
import { AlertTexts } from '../texts/alert-texts';

/** Tells which alerts will leave by themselves, also while a page's outlets are being replaced. */
@Injectable({ providedIn: 'root' })
export class Timeouts {
  private readonly store = inject(AlertStore);
  private readonly lives = this.store.lives;
  private readonly outlets = inject(OutletRegistry);
  private readonly texts = inject(AlertTexts);
  private readonly config = inject(ALERT_CONFIG);
  /** The ids of the alerts that floated over the old page. */
  private floated = new Set<string>();
  /** Their countdowns, which stop for good if the next page's banner takes the alert. */
  private readonly floatingClocks = new WeakSet<Clock>();

  /** Call it while the old page's outlets are still there. */
  noteOutlets(): void {
    const floating = this.store.present.filter((alert) => this.outlets.isFloating(alert));
    this.floated = new Set(floating.map(({ id }) => id));
  }

  willTimeOut(alert: StoredAlert): boolean {
    const { id, alertKey, duration } = alert;
    const clock = this.lives.find(id)?.clock;
    // With no outlet it would wait, and greet the user on the way back.
    if (!clock || !(this.outlets.has(alertKey) || this.outlets.floats(alertKey))) return false;
    if (duration !== undefined) return duration > 0;
    if (alertKey !== TOAST && !this.floated.has(id)) {
      return !!clock.duration && !this.floatingClocks.has(clock);
    }
    this.floatingClocks.add(clock);
    if (this.outlets.has(alertKey) && clock.duration) return true;
    // A toast that was raised just before the navigation has not been drawn yet.
    const { html } = this.texts.contentOf(alert);
    return durationOf(alert, html, { ...this.config, appearance: 'toast' }) > 0;
  }
}
