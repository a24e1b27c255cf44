import { type Alert, withAlertConfig, withCollapsedToasts } from 'ngrx-alerts';
import { useFakeTime } from '../../../spec-support/fake-time';
import { rows } from '../../../spec-support/numbered-alerts';
import { control } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';

async function startPile() {
  const app = await startApp({ features: [withCollapsedToasts(), withAlertConfig({ limit: 3 })] });
  const time = useFakeTime(app);
  const raise = (...alerts: Alert[]) =>
    app.raise(...alerts.map((alert) => ({ ...alert, alertKey: 'toast' })));
  const front = () =>
    document.querySelector('[data-place=front]:not([inert]) .alerts-text')?.textContent;
  const holds = (text: string) => app.state().some((alert) => alert.text === text);
  return { time, raise, front, holds };
}

describe('in a closed pile', () => {
  for (const [place, newer] of [
    ['behind the front', 1],
    ['past the limit', 4],
  ] as const) {
    it(`a success counts down ${place}`, async () => {
      const { time, raise, holds } = await startPile();
      await raise({ text: 'Saved', alertType: 'success' });
      await time.pass(2000);
      await raise(...rows(newer, {}));
      await time.pass(2900);
      expect(holds('Saved')).toBeTrue();
      await time.pass(200);
      expect(holds('Saved')).toBeFalse();
    });

    it(`a warning, and a success with a button, wait ${place}`, async () => {
      const { time, raise, holds } = await startPile();
      await raise(
        { text: 'Careful', alertType: 'warning', duration: 1000 },
        { text: 'Moved', alertType: 'success', duration: 1000, actions: [{ label: 'View' }] },
        ...rows(newer, {}),
      );
      await time.pass(60_000);
      expect([holds('Careful'), holds('Moved')]).toEqual([true, true]);
    });
  }

  it('a success past the limit waits while the user is in the pile', async () => {
    const { time, raise, holds } = await startPile();
    await raise({ text: 'Saved', alertType: 'success' }, ...rows(3, {}));
    const more = control('+1 more');
    more.focus();
    more.dispatchEvent(new KeyboardEvent('keydown', { key: 'Shift', bubbles: true }));
    await time.pass(60_000);
    expect(holds('Saved')).toBeTrue();
  });

  it('a toast that repeats comes to the front, and counts down there', async () => {
    const { time, raise, front } = await startPile();
    const warning = { text: 'Careful', alertType: 'warning', duration: 3000 } as const;
    for (const alert of [warning, { text: 'Failed' }, warning]) await raise(alert);
    expect(front()).toBe('Careful');
    await time.pass(3100);
    expect(front()).toBe('Failed');
  });
});
