import { HttpEventType } from '@angular/common/http';
import { SwUpdate } from '@angular/service-worker';
import { provideEffects } from '@ngrx/effects';
import { withHttpErrors } from 'ngrx-alerts';
import { Subject } from 'rxjs';
import { respond, startHttpApp } from '../app/failures/start-http-app.spec';
import { archiveAll } from '../spec-support/recipes/bulk-action';
import { publish } from '../spec-support/recipes/fetch';
import { httpErrors } from '../spec-support/recipes/generated-client';
import { newVersion } from '../spec-support/recipes/new-version';
import { offlineBanner } from '../spec-support/recipes/offline-banner';
import { reportTo } from '../spec-support/recipes/tracker';
import { upload } from '../spec-support/recipes/upload';
import { shown, until } from '../spec-support/screen';

const start = (...providers) =>
  startHttpApp({ storeModule: false, features: [withHttpErrors()], providers });

describe('the recipe for', () => {
  it('a generated client offers Retry, silences other hosts, and reads a refusal in a 200', async () => {
    const app = await startHttpApp({ features: [httpErrors] });
    app.send('GET https://stats.example/hit').answer(0);
    app.send('GET /api/books').answer(503);
    app.send('POST /api/pay').answer(200, { success: false, message: 'The card was declined.' });
    expect<unknown>(app.state().map(({ text, actions }) => actions?.[0].name ?? text)).toEqual([
      'The card was declined.',
      'http-retry',
    ]);
  });

  it("fetch shows the server's words", async () => {
    const app = await start();
    spyOn(globalThis, 'fetch').and.resolveTo(new Response('It is locked.', { status: 423 }));
    await publish(app.alerts);
    expect(await until(() => shown()[0])).toBe('Not published It is locked.');
  });

  it('a bulk action shows one alert', async () => {
    const app = await start();
    archiveAll(app.http, app.alerts, ['Emma', 'Ulysses', 'Dune']);
    app.server.match('/api/archive').forEach((each, at) => respond(each, at ? 409 : 200));
    await app.settle();
    expect(shown()).toEqual(['2 of 3 were not archived Ulysses Dune']);
  });

  it('an upload shows its percentage, and is cancelled', async () => {
    const app = await start();
    upload(app.http, app.alerts, new File(['x'], 'a.txt'));
    const request = app.server.expectOne('/api/files');
    request.event({ type: HttpEventType.UploadProgress, loaded: 1, total: 4 });
    expect(app.state()[0].progress).toBe(25);
    await app.press('Cancel');
    expect([request.cancelled, app.state()]).toEqual([true, []]);
  });

  it('an offline banner follows the browser', async () => {
    const onLine = spyOnProperty(navigator, 'onLine').and.returnValue(false);
    const app = await start(offlineBanner);
    expect(await until(() => shown()[0])).toBe('You are offline.');
    onLine.and.returnValue(true);
    dispatchEvent(new Event('online'));
    await app.settle();
    expect(app.state()).toEqual([]);
  });

  it('a new version offers Reload once it is ready', async () => {
    const versionUpdates = new Subject();
    const app = await start(newVersion, { provide: SwUpdate, useValue: { versionUpdates } });
    for (const type of ['VERSION_DETECTED', 'VERSION_READY']) versionUpdates.next({ type });
    await app.settle();
    expect(shown()).toEqual(['A new version is ready. Reload']);
  });

  it('a tracker gets the errors, and nothing else', async () => {
    const report = jasmine.createSpy();
    const app = await start(provideEffects({ report: reportTo(report) }));
    app.alerts.success('Saved');
    app.send('PUT /a').answer(423, 'It is locked.');
    expect(report).toHaveBeenCalledOnceWith(jasmine.objectContaining({ text: 'It is locked.' }));
  });
});
