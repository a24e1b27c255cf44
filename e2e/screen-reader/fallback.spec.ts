import { holdRuntime } from '../support/runtime-chunk';
import { alertsOn } from '../support/test';
import { raise } from '../support/toasts';
import { expect, test, timesIn } from './test';

test('the fallback is heard, and the runtime does not say the same again', async ({
  page,
  open,
  orca,
}) => {
  const deliver = await holdRuntime(page);
  await open('late-runtime');
  await raise(page, { text: 'The shelf is full.' });
  expect(timesIn(await orca.hear('Error', 'The shelf is full'), 'shelf is full')).toBe(1);
  await raise(page, { text: 'The book was moved.', alertType: 'info', duration: 0 });
  const heard = await orca.hear('The book was moved');

  deliver();
  await expect(alertsOn(page)).toHaveCount(2);
  await raise(page, { text: 'The lid is open.' });
  expect((await orca.hear('The lid is open')).replace(heard, '')).not.toMatch(/shelf|moved/);
});
