import { HttpEventType } from '@angular/common/http';
import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { resetAlerts, withAlertRouting, withHttpErrors } from 'ngrx-alerts';
import { firstValueFrom, Subject } from 'rxjs';
import { startHttpApp } from '../../failures/start-http-app.spec';

const TEXTS = { loading: 'Sending', success: 'Saved' };
const EVENTS = { observe: 'events', reportProgress: true } as const;

const start = () =>
  startHttpApp({
    features: [withHttpErrors(), withAlertRouting()],
    providers: [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
  });

describe('track', () => {
  it('shows a percentage that only rises, stays through navigations, and words the response', async () => {
    const app = await start();
    const success = (response) => `Got ${response.body}`;
    app.alerts.track(app.http.post('/a', 'x', EVENTS), { loading: 'Sending', success }).subscribe();
    const request = app.server.expectOne('/a');
    const seen = [1, 3, 2].map((loaded) => {
      request.event({ type: HttpEventType.UploadProgress, loaded, total: 4 });
      return app.state()[0].progress;
    });
    for (const url of ['/one', '/two'])
      await app.inZone(() => TestBed.inject(Router).navigateByUrl(url));
    expect([seen, app.texts()]).toEqual([[25, 75, 75], ['Sending']]);
    request.flush('it');
    expect(app.texts()).toEqual(['Got it']);
  });

  it('succeeds under firstValueFrom, unless that value is only an event', async () => {
    const app = await start();
    await firstValueFrom(app.alerts.track(app.http.post('/a', 'x', EVENTS), TEXTS));
    expect(app.state()).toEqual([]);
    const saved = firstValueFrom(app.alerts.track(app.http.post('/b', 'x'), TEXTS));
    app.answerAll(200);
    expect([await saved, app.texts()]).toEqual(['done', ['Saved']]);
  });

  it('with cancel unsubscribes, and gives the caller an abort that shows nothing', async () => {
    const app = await start();
    const work$ = new Subject();
    const errors: Error[] = [];
    app.alerts
      .track(work$, { ...TEXTS, cancel: true })
      .subscribe({ error: (error) => errors.push(error) });
    await app.press('Cancel');
    app.alerts.error(errors[0]);
    expect([work$.observed, errors.map(({ name }) => name), app.state()]).toEqual([
      false,
      ['AbortError'],
      [],
    ]);
  });

  it("calls a promise's cancel, and shows no outcome after that", async () => {
    const app = await start();
    let cancel!: () => void;
    const work = new Promise<void>((resolve) => (cancel = resolve));
    void app.alerts.track(work, { ...TEXTS, cancel });
    await app.press('Cancel');
    await work;
    expect(app.state()).toEqual([]);
  });

  it('shows the next user no outcome', async () => {
    const app = await start();
    app.alerts.track(app.http.post('/a', 'x'), TEXTS).subscribe();
    await app.dispatch(resetAlerts());
    app.answerAll(200);
    expect(app.state()).toEqual([]);
  });
});
