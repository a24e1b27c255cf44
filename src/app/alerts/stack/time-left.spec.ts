import { withHttpErrors } from 'ngrx-alerts';
import { useFakeTime } from '../../../spec-support/fake-time';
import { shown } from '../../../spec-support/screen';
import { captureWarnings } from '../../../spec-support/warnings';
import { startHttpApp } from '../../failures/start-http-app.spec';

const spoken = () =>
  [...document.querySelectorAll('[aria-live] > *')].map((each) => each.textContent);

async function start() {
  const app = await startHttpApp({ features: [withHttpErrors()] });
  const time = useFakeTime(app);
  const [date, start] = [Date.now(), performance.now()];
  spyOn(Date, 'now').and.callFake(() => date + Math.round(performance.now() - start));
  return { ...app, ...time };
}

describe('a deadline', () => {
  it('ticks with no action, is announced once with its alert, and takes that away at zero', async () => {
    const app = await start();
    await app.raise({ text: 'Your session ends.', deadline: Date.now() + 3000 });
    expect(shown()).toEqual(['Your session ends. 0:03 left']);
    await app.pass(2000);
    expect(shown()).toEqual(['Your session ends. 0:01 left']);
    expect(spoken()).toEqual(['Error: Your session ends. 0:03 left']);
    await app.pass(1000);
    expect([shown(), app.log[1]]).toEqual([[], jasmine.objectContaining({ reason: 'timeout' })]);
    await app.pass(60_000);
    expect([app.log.length, app.pendingTimers()]).toEqual([2, 0]);
  });

  it('outlasts the time that a toast of its type would stay', async () => {
    const app = await start();
    const deadline = Date.now() + 60_000;
    await app.raise({ text: 'Soon', alertType: 'info', alertKey: 'toast', deadline });
    await app.pass(10_000);
    expect(shown()).toEqual(['Soon 0:50 left']);
  });

  it('also ends an alert that has no outlet, and one that comes too late', async () => {
    const app = await start();
    await app.raise(
      { text: 'Waits', alertKey: 'elsewhere', deadline: Date.now() + 1000 },
      { text: 'Late', deadline: Date.now() - 60_000 },
    );
    await app.pass(1100);
    expect(app.state()).toEqual([]);
  });

  for (const [seconds, reads] of [
    [600, '10:00'],
    [3600, '1:00:00'],
    [90_061, '25:01:01'],
  ] as const) {
    it(`${seconds} seconds ahead reads ${reads}`, async () => {
      const app = await start();
      await app.raise({ text: 'Soon', deadline: Date.now() + seconds * 1000 });
      expect(shown()).toEqual([`Soon ${reads} left`]);
    });
  }

  it('draws a Retry-After, so that no sentence names a wait that has passed', async () => {
    const app = await start();
    await app.exchange('/a', { status: 429, headers: { 'retry-after': '3' } });
    expect(shown()).toEqual(['There have been too many requests. Try again in 3 seconds.']);
    await app.pass(2000);
    expect(shown()).toEqual(['There have been too many requests. Try again in 1 second.']);
    await app.pass(4000);
    expect(shown()).toEqual(['There have been too many requests.']);
  });

  it("is not drawn for a Retry-After that the server's sentence already names", async () => {
    const app = await start();
    const body = 'Come back in 58 seconds.';
    await app.exchange('/a', { status: 429, body, headers: { 'retry-after': '58' } });
    expect(shown()).toEqual([body]);
  });

  it('keeps its place in the banner until it has passed, while other alerts float', async () => {
    const app = await start();
    await app.raise({ text: 'Ends', alertType: 'warning', deadline: Date.now() + 3000 });
    await app.raise({ text: 'Early' });
    expect([shown('app-alerts'), shown('app-alerts-layer')]).toEqual([
      ['Ends 0:03 left'],
      ['Early'],
    ]);
    await app.pass(3000);
    await app.raise({ text: 'Late' });
    expect(shown('app-alerts')).toEqual(['Late']);
  });

  for (const deadline of ['soon', NaN, new Date()]) {
    it(`of ${typeof deadline} is named in a warning, and the alert shows without it`, async () => {
      const warnings = captureWarnings();
      const app = await start();
      await app.raise({ text: 'Ends', deadline: deadline as never });
      expect([shown(), warnings()]).toEqual([['Ends'], [jasmine.stringContaining('"deadline"')]]);
    });
  }
});
