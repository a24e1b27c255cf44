import { TestBed } from '@angular/core/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { provideRouter, Router } from '@angular/router';
import fc from 'fast-check';
import { addAlert, deleteAlert, errorAlert, withAlertRouting, withHttpErrors } from 'ngrx-alerts';
import { startHttpApp } from './start-http-app.spec';

const step = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      send: fc.constantFrom('GET /a', 'PUT /a', 'POST /a', 'DELETE /a?id=1', 'DELETE /a?id=2'),
      body: fc.constantFrom('x', 'y'),
    }),
  },
  {
    weight: 6,
    arbitrary: fc.record({ answer: fc.nat(), status: fc.constantFrom(200, 0, 401, 409, 500, 503) }),
  },
  { weight: 3, arbitrary: fc.record({ claim: fc.nat(), byAction: fc.boolean() }) },
  { weight: 2, arbitrary: fc.constant('click') },
  fc.constant('navigate'),
  fc.record({ dismiss: fc.nat() }),
);

interface Request {
  line: string;
  body: string;
  sentAt: number;
  actedAt: number;
  failedAt?: number;
  error?: unknown;
  /** What must be on screen for it: the server's sentence and the app's title. */
  words: string[];
  answer: (status: number, body: string | null) => unknown;
}

describe('in any order of requests, answers, claims, clicks and navigations', () => {
  it("a failed write's words stay until its own retry, a dismissal or a navigation", async () => {
    const app = await startHttpApp({
      features: [withHttpErrors(), withAlertRouting()],
      providers: [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()],
    });
    const navigate = () => app.inZone(() => TestBed.inject(Router).navigateByUrl(`/${++time}`));
    const alertWith = (words: string) =>
      app.state().find(({ title, text }) => title === words || text === words);
    let [time, actedAt, checked] = [0, 0, 0];
    await navigate();

    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: 'max' }),
      async (steps) => {
        app.inZone(() => app.alerts.clear());
        const underWay: Request[] = [];
        let owed: Request[] = [];

        for (const each of steps) {
          if (each === 'click') {
            document.body.click();
            actedAt = ++time;
          } else if (each === 'navigate') {
            await navigate();
            owed = owed.filter(({ words }) => words.every(alertWith));
          } else if ('send' in each) {
            const { answer } = app.send(each.send, each.body);
            underWay.push({
              line: each.send,
              body: each.body,
              sentAt: ++time,
              actedAt,
              words: [],
              answer,
            });
          } else if ('dismiss' in each) {
            const alert = app.state()[each.dismiss % 3];
            owed = owed.filter(({ words }) => !words.some((text) => alertWith(text) === alert));
            if (alert) app.inZone(() => app.store.dispatch(deleteAlert(alert)));
          } else if ('claim' in each) {
            const request = owed[each.claim % owed.length];
            if (!request || request.words.some((words) => words.startsWith('Title'))) continue;
            const title = `Title ${++time}`;
            request.words.push(title);
            app.inZone(() =>
              each.byAction
                ? app.store.dispatch(addAlert({ alert: errorAlert(request.error, { title }) }))
                : app.alerts.error(request.error, { title }),
            );
          } else if (underWay.length) {
            const [request] = underWay.splice(each.answer % underWay.length, 1);
            const isRetried = ({ line, body, failedAt = 0 }: Request) =>
              line === request.line &&
              request.sentAt > failedAt &&
              (body === request.body || request.actedAt > failedAt);
            owed = owed.filter((failed) => !isRetried(failed));
            request.failedAt = ++time;
            if (each.status === 401 || each.status === 409)
              request.words.push(`Refusal ${time} stands.`);
            request.error = request.answer(each.status, request.words[0] ?? null);
            if (each.status !== 200 && !request.line.startsWith('GET')) owed.push(request);
          }
          const words = owed.flatMap((request) => request.words);
          checked += words.length;
          if (!words.every((text) => alertWith(text)?.count === 1)) return false;
        }
        return true;
      },
    );
    await fc.assert(property, { seed: 20, numRuns: 150 });
    expect(checked).toBeGreaterThan(1000);
  });
});
