import { rows } from '../../../spec-support/numbered-alerts';
import { control, shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';

const page = () => document.querySelector('.alerts-pager')?.textContent?.trim();

describe('the banner', () => {
  it('shows one alert at a time, with a pager that wraps round', async () => {
    const app = await startApp();
    await app.raise(...rows(1, {}));
    expect(page()).toBeUndefined();
    await app.raise(...rows(5, {}).slice(1));
    const seen = [[page(), ...shown()]];
    for (const button of ['Next alert', 'Previous alert', 'Previous alert']) {
      control(button).click();
      await app.settle();
      seen.push([page(), ...shown()]);
    }
    expect(seen).toEqual([
      ['1 / 5', 'Row 5'],
      ['2 / 5', 'Row 4'],
      ['1 / 5', 'Row 5'],
      ['5 / 5', 'Row 1'],
    ]);
  });

  it('stays in place when an alert closes, and turns to one that is raised or repeated', async () => {
    const app = await startApp();
    await app.raise(...rows(4, {}));
    control('Next alert').click();
    await app.settle();
    control('Close').click();
    await app.settle();
    expect([page(), ...shown()]).toEqual(['2 / 3', 'Row 2']);
    await app.raise({ text: 'Row 1' });
    expect([page(), ...shown()]).toEqual(['3 / 3', '×2 Row 1']);
    await app.raise({ text: 'New' });
    expect([page(), ...shown()]).toEqual(['1 / 4', 'New']);
  });
});
