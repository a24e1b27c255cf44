import {
  type BaseHarnessFilters,
  ComponentHarness,
  ContentContainerComponentHarness,
  HarnessPredicate,
  parallel,
  type TestElement,
} from '@angular/cdk/testing';
import { type AlertAppearance, type AlertBoxType, TOAST } from 'ngrx-alerts';
import { TIME_OUT_EVENT } from '../load-for-specs';

/** Which alerts to find. A string must match the whole text. */
export interface AlertHarnessFilters extends BaseHarnessFilters {
  type?: AlertBoxType;
  title?: string | RegExp;
  /** Matched against `AlertHarness.getText()`. */
  text?: string | RegExp;
}

const CONTENT = '.alerts-content';
const CONTROLS = `${CONTENT} button, ${CONTENT} a[href], ${CONTENT} [data-action]`;

/**
 * One alert on screen: in an outlet, floating, or an `<app-alert>` that stands alone. An alert that
 * is closed or on its way out is not found. `getHarness` reaches the components of its view.
 *
 * ```ts
 * const alert = await loader.getHarness(AlertHarness.with({ text: 'Row deleted' }));
 * await alert.clickAction('Undo');
 * ```
 */
export class AlertHarness extends ContentContainerComponentHarness {
  /** The selector of an alert's box. */
  static hostSelector = 'app-alert:not([hidden]):not([inert] > app-alert)';

  /** Finds alerts by type, title or text. */
  static with(filters: AlertHarnessFilters = {}): HarnessPredicate<AlertHarness> {
    return new HarnessPredicate(AlertHarness, filters)
      .addOption('type', filters.type, async (alert, type) => (await alert.getType()) === type)
      .addOption('title', filters.title, (alert, title) =>
        HarnessPredicate.stringMatches(alert.getTitle(), title),
      )
      .addOption('text', filters.text, (alert, text) =>
        HarnessPredicate.stringMatches(alert.getText(), text),
      );
  }

  /** The type that it is drawn as. */
  async getType(): Promise<AlertBoxType> {
    return (await (await this.host()).getAttribute('data-type')) as AlertBoxType;
  }

  /** The title, or `''`. */
  async getTitle(): Promise<string> {
    return (await this.#textsOf('.alerts-title'))[0] ?? '';
  }

  /** The words of its message, text, view or projected content, with white space folded. */
  async getText(): Promise<string> {
    const parts = await this.#textsOf('.alerts-message, .alerts-text');
    const exclude = ['count', 'title', 'message', 'text', 'details', 'shortened', 'actions']
      .map((part) => `.alerts-${part}`)
      .join();
    const rest = await (await this.locatorFor(CONTENT)()).text({ exclude });
    return fold([...parts, rest].join(' '));
  }

  /** The lines of its list. */
  getDetails(): Promise<string[]> {
    return this.#textsOf('.alerts-details > li');
  }

  /** How many times it was raised. */
  async getCount(): Promise<number> {
    const [label = ''] = await this.#textsOf('.alerts-count');
    return Number(label.replace(/\D/g, '')) || 1;
  }

  /** Its progress from 0 to 100, or `null` when it has no bar. */
  async getProgress(): Promise<number | 'indeterminate' | null> {
    const bar = await this.locatorForOptional('progress.alerts-progress')();
    if (!bar) return null;
    const value = await bar.getAttribute('value');
    return value === null ? 'indeterminate' : Number(value);
  }

  /** The labels of its buttons and links, without the close button. */
  getActionLabels(): Promise<string[]> {
    return this.#textsOf(CONTROLS);
  }

  /** Clicks the first button or link with this label. */
  async clickAction(label: string | RegExp): Promise<void> {
    const labels = await this.getActionLabels();
    const controls = await this.locatorForAll(CONTROLS)();
    for (const [index, each] of labels.entries()) {
      if (await HarnessPredicate.stringMatches(each, label)) return controls[index].click();
    }
    throw new Error(`The alert has no action "${label}". It has: ${labels.join(', ') || 'none'}.`);
  }

  /** Whether it has a close button. */
  async hasCloseButton(): Promise<boolean> {
    return !!(await this.#closeButton());
  }

  /** Clicks its close button. */
  async close(): Promise<void> {
    const button = await this.#closeButton();
    if (!button) throw new Error('The alert has no close button.');
    await button.click();
  }

  /** Lets its time run out at once. It needs `provideAlertsTesting()`. */
  async timeOut(): Promise<void> {
    const countdown = await this.locatorForOptional('.alerts-countdown')();
    if (!countdown) throw new Error('The alert has no duration, so its time cannot run out.');
    const detail = { wasHeard: false };
    await countdown.dispatchEvent(TIME_OUT_EVENT, { detail });
    if (!detail.wasHeard) throw new Error('AlertHarness.timeOut() needs provideAlertsTesting().');
  }

  #closeButton(): Promise<TestElement | null> {
    return this.locatorForOptional('app-alert > .alerts-close')();
  }

  async #textsOf(selector: string): Promise<string[]> {
    const elements = await this.locatorForAll(selector)();
    return (await parallel(() => elements.map((element) => element.text()))).map(fold);
  }
}

function fold(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Which outlets to find. */
export interface AlertsHarnessFilters extends BaseHarnessFilters {
  /** The outlet's key. The floating layer has the key `TOAST`. */
  key?: string;
}

/**
 * An `<app-alerts>` outlet, or the floating layer. The layer is outside every fixture, so find it
 * with `TestbedHarnessEnvironment.documentRootLoader`.
 *
 * ```ts
 * const toasts = await loader.getHarness(AlertsHarness.with({ key: TOAST }));
 * expect(await toasts.getTexts()).toEqual(['Saved']);
 * ```
 */
export class AlertsHarness extends ComponentHarness {
  /** The selector of an outlet and of the floating layer. */
  static hostSelector = 'app-alerts, app-alerts-layer';

  /** Finds outlets by key. */
  static with(filters: AlertsHarnessFilters = {}): HarnessPredicate<AlertsHarness> {
    return new HarnessPredicate(AlertsHarness, filters).addOption(
      'key',
      filters.key,
      async (outlet, key) => (await outlet.getKey()) === key,
    );
  }

  /** The key that it shows. */
  async getKey(): Promise<string> {
    return (await (await this.host()).getAttribute('data-key')) ?? TOAST;
  }

  /** How it draws its alerts. */
  async getAppearance(): Promise<AlertAppearance> {
    const appearance = await (await this.host()).getAttribute('data-appearance');
    return (appearance ?? 'toast') as AlertAppearance;
  }

  /** The alerts that it draws, in the page's order. A banner draws one at a time. */
  getAlerts(filters?: AlertHarnessFilters): Promise<AlertHarness[]> {
    return this.locatorForAll(AlertHarness.with(filters))();
  }

  /** The first alert that matches. It fails when there is none. */
  getAlert(filters?: AlertHarnessFilters): Promise<AlertHarness> {
    return this.locatorFor(AlertHarness.with(filters))();
  }

  /** The text of each alert that it draws. */
  async getTexts(): Promise<string[]> {
    const alerts = await this.getAlerts();
    return parallel(() => alerts.map((alert) => alert.getText()));
  }

  /** Turns a banner to its next alert. */
  next(): Promise<void> {
    return this.#press('.alerts-pager > button:last-of-type', 'is no banner with several alerts');
  }

  /** Turns a banner to its previous alert. */
  previous(): Promise<void> {
    return this.#press('.alerts-pager > button:first-of-type', 'is no banner with several alerts');
  }

  /** Presses "+12 more", to draw the alerts past a stack's limit. */
  showMore(): Promise<void> {
    // Once all are drawn, "Show fewer" is the only button there.
    return this.#press('.alerts-more > button:not(:last-of-type)', 'holds back no alerts');
  }

  async #press(selector: string, problem: string): Promise<void> {
    const button = await this.locatorForOptional(selector)();
    if (!button) throw new Error(`The outlet "${await this.getKey()}" ${problem}.`);
    await button.click();
  }
}
