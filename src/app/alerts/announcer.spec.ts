import { Component, signal } from '@angular/core';
import { AlertOutlet, deleteAlert, updateAlert } from 'ngrx-alerts';
import { useFakeTime } from '../../spec-support/fake-time';
import { control } from '../../spec-support/screen';
import { type AppOptions, startApp } from '../../spec-support/test-app';

async function listen<Root>(options?: AppOptions<Root>) {
  const app = await startApp(options);
  const time = useFakeTime(app);
  const heard: string[] = [];
  for (const region of document.querySelectorAll('[aria-live]')) {
    new MutationObserver((changes) => {
      for (const node of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
        heard.push(`${region.getAttribute('aria-live')} ${node.textContent}`);
      }
    }).observe(region, { childList: true });
  }
  /** What was said since the last call. */
  const hear = async () => {
    await time.pass(2000);
    return heard.splice(0);
  };
  return { app, time, hear };
}

describe('a screen reader', () => {
  it('gets all of three alerts from one tick, errors assertively', async () => {
    const { app, hear } = await listen();
    await app.raise(
      { text: 'Saved', alertType: 'success', alertKey: 'toast' },
      { title: 'Upload failed', message: 'It is <b>too</b> large.', details: ['Limit: 2 MB'] },
      { text: 'Low on space', alertType: 'warning', alertKey: 'form' },
    );
    expect(await hear()).toEqual([
      'assertive Error: Upload failed. It is too large. Limit: 2 MB',
      'polite Success: Saved. Warning: Low on space',
    ]);
    expect(document.querySelector('app-alert[role]')).toBeNull();
  });

  it('gets a summary of a burst, also of one that is spread over time', async () => {
    const { app, time, hear } = await listen();
    for (let row = 1; row <= 20; row++) {
      await app.raise({ text: `Row ${row}`, alertKey: 'toast' });
      await time.pass(20);
    }
    expect(await hear()).toEqual([
      'assertive Error: Row 18. Error: Row 19. Error: Row 20. And 17 more',
    ]);
  });

  it('gets an alert once, and again after it was closed', async () => {
    const { app, hear } = await listen();
    const alert = { id: 'a', text: 'Offline' };
    await app.raise(alert, { text: 'Stays', alertType: 'info' });
    await hear();
    await app.raise(alert);
    expect(await hear()).toEqual([]);
    await app.dispatch(deleteAlert({ id: 'a' }));
    await app.raise(alert);
    expect(await hear()).toEqual(['assertive Error: Offline']);
  });

  it('gets the start and the outcome of a task, but not each step', async () => {
    const { app, hear } = await listen();
    await app.raise({ id: 'a', text: 'Copying', alertType: 'info', progress: 0 });
    expect(await hear()).toEqual(['polite Information: Copying']);
    await app.dispatch(updateAlert({ id: 'a', changes: { text: 'Copying 5 of 9', progress: 50 } }));
    expect(await hear()).toEqual([]);
    await app.dispatch(
      updateAlert({ id: 'a', changes: { text: 'Copied', alertType: 'success', progress: null } }),
    );
    expect(await hear()).toEqual(['polite Success: Copied']);
  });

  it('gets a keyed alert when its outlet appears', async () => {
    @Component({ imports: [AlertOutlet], template: '@if (open()) { <app-alerts key="form" /> }' })
    class Host {
      open = signal(false);
    }
    const { app, hear } = await listen({ root: Host });
    await app.raise({ text: 'Name is missing', alertKey: 'form' });
    expect(await hear()).toEqual([]);
    app.root.open.set(true);
    expect(await hear()).toEqual(['assertive Error: Name is missing']);
  });

  it('gets an alert from a hidden tab on return', async () => {
    const visibility = spyOnProperty(document, 'visibilityState').and.returnValue('hidden');
    const { app, hear } = await listen();
    await app.raise({ text: 'Offline' });
    expect(await hear()).toEqual([]);
    visibility.and.returnValue('visible');
    document.dispatchEvent(new Event('visibilitychange'));
    expect(await hear()).toEqual(['assertive Error: Offline']);
  });

  it('gets the page that the banner turns to', async () => {
    const { app, hear } = await listen();
    await app.raise({ text: 'One' }, { text: 'Two' });
    await hear();
    control('Next alert').click();
    expect(await hear()).toEqual(['polite 2 / 2. Error: One']);
  });
});
