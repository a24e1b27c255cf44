import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { alertsInterceptor, type HttpErrorOptions, withHttpErrors } from 'ngrx-alerts';
import { shown } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';

async function fail(status: number, body: object, options: HttpErrorOptions = {}) {
  const app = await startApp({
    features: [withHttpErrors({ serverText: false, ...options })],
    providers: [
      provideHttpClient(withInterceptors([alertsInterceptor])),
      provideHttpClientTesting(),
    ],
  });
  const headers = { 'content-type': 'application/problem+json' };
  TestBed.inject(HttpClient)
    .post('/a', {})
    .subscribe({ error: () => undefined });
  TestBed.inject(HttpTestingController)
    .expectOne('/a')
    .flush(body, { status, statusText: 'No', headers });
  await app.settle();
  return app;
}

describe('withHttpErrors({ serverText: false })', () => {
  for (const [what, status, body] of [
    ['a title and a sentence', 403, { title: 'Seat limit', detail: 'All seats are taken.' }],
    ['a list', 403, { errors: ['No seats are left.', 'The plan has ended.'] }],
    ['a spelt-out code', 403, { code: 'COUPON_EXPIRED' }],
    ['the problem document of a 503', 503, { title: 'Upgrading', detail: 'Back at noon.' }],
  ] as const) {
    it(`shows the label of the status in place of ${what}`, async () => {
      await fail(status, body);
      expect(shown()).toEqual([
        status === 403
          ? 'You do not have permission to do this.'
          : 'The service is unavailable right now. Try again in a moment.',
      ]);
    });
  }

  it("marks each field once, in our words or in those of the app's codes", async () => {
    const errors = [
      { field: 'email', message: 'is on a list', code: 'LISTED' },
      { field: 'email', message: 'looks odd', code: 'ODD' },
      { field: 'name', message: 'is in use', code: 'TAKEN' },
      { message: 'The shop is closed.', code: 'CLOSED' },
      { message: 'The till is empty.', code: 'EMPTY' },
    ];
    const codes = { TAKEN: 'Pick another.', CLOSED: 'Come back on Monday.' };
    const app = await fail(422, { errors }, { codes });
    const [{ details, fields }] = app.state();
    expect(details!.map(app.words)).toEqual([
      'Come back on Monday.',
      'Email is not valid',
      'Name: Pick another.',
    ]);
    expect(fields!.map(({ message }) => message)).toEqual(['is not valid', 'Pick another.']);
  });

  it("shows what the app's own reader gives", async () => {
    await fail(409, { why: 'Sold out' }, { read: (body) => ({ text: Object(body).why }) });
    expect(shown()).toEqual(['Sold out']);
  });
});
