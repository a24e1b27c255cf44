import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { ApplicationRef, Injector, resource } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { describeError } from 'ngrx-alerts/errors';

const REJECTED = 'The server did not accept the request.';

function describeBody(error: unknown, status = 400, headers: Record<string, string> = {}) {
  return describeError(new HttpErrorResponse({ error, status, headers: new HttpHeaders(headers) }));
}

const bytes = (...values: number[]) => new Uint8Array(values).buffer;
const latin1 = (text: string) => bytes(...[...text].map((each) => each.charCodeAt(0)));

describe('describeError', () => {
  it('gives a text for any JSON value, as a body, as its source or alone', () => {
    const key = fc.constantFrom(
      'message',
      'errors',
      'error',
      'detail',
      'title',
      'field',
      'path',
      'data',
      'value',
      'code',
      'lang',
      'source',
      'fields',
      '__proto__',
    );
    const { errorLike } = fc.letrec((tie) => ({
      errorLike: fc.oneof(
        { maxDepth: 4 },
        fc.jsonValue({ maxDepth: 1 }),
        fc.lorem(),
        fc.array(tie('errorLike'), { maxLength: 3 }),
        fc.dictionary(key, tie('errorLike'), { maxKeys: 4 }),
      ),
    }));
    fc.assert(
      fc.property(fc.oneof(fc.jsonValue(), errorLike), (value) => {
        const parsed = describeBody(value);
        for (const { text } of [
          parsed,
          describeBody(JSON.stringify(value)),
          describeError(value),
        ]) {
          expect(text.trim()).not.toBe('');
        }
        // This is the text for a body whose reading threw.
        expect(parsed.text).not.toMatch(/^Something went wrong/);
        expect(JSON.parse(JSON.stringify(parsed))).toEqual(parsed);
      }),
      { seed: 4, numRuns: 1000 },
    );
  });

  it('names fields with the paths that a form takes', () => {
    const errors = [
      { pointer: '#/address/zip', detail: 'is unknown' },
      { loc: ['body', 'lines', 0, 'price'], msg: 'is too low' },
      { field: 'tags[2].name', message: 'is taken' },
    ];
    expect(describeBody({ title: 'Not saved', errors })).toEqual({
      text: 'Not saved',
      details: ['Zip is unknown', 'Price (row 1) is too low', 'Name (row 3) is taken'],
      fields: [
        { field: 'address.zip', message: 'is unknown' },
        { field: 'lines.0.price', message: 'is too low' },
        { field: 'tags.2.name', message: 'is taken' },
      ],
    });
  });

  it('lists twenty problems and counts the rest, but gives a form all of them', () => {
    const errors = Array.from({ length: 27 }, (_, at) => ({ field: `f${at}`, message: 'is odd' }));
    const { details, fields } = describeBody({ errors });
    expect(details?.slice(19)).toEqual(['F 19 is odd', 'and 7 more']);
    expect(fields?.length).toBe(27);
  });

  it('reads the start of a list that no form could hold, and counts the rest', () => {
    const errors = Array.from({ length: 5000 }, (_, at) => ({
      field: `f${at}`,
      message: 'is odd',
    }));
    const xml = errors.map(
      ({ field }) => `<error><field>${field}</field><message>is odd</message></error>`,
    );
    for (const body of [{ errors }, `<errors>\n${xml.join('\n')}\n</errors>`]) {
      expect(describeBody(body).details?.slice(19)).toEqual(['F 19 is odd', 'and 4980 more']);
    }
    expect(describeBody({ errors: errors.slice(0, 200) }).fields?.length).toBe(200);
  });

  it('shows of a 5xx only the title and detail of a problem document', () => {
    const body = { title: 'Upgrading', detail: 'Back at noon.', errors: ['pool is empty'] };
    expect(describeBody(body, 500, { 'content-type': 'application/problem+json' })).toEqual({
      title: 'Upgrading',
      text: 'Back at noon.',
    });
    expect(describeBody(body, 500)).toEqual({
      text: 'Something went wrong on the server. Try again later.',
    });
  });

  it("takes a real XHR's event for no body, though some of its getters throw", async () => {
    const request = new XMLHttpRequest();
    request.open('GET', 'data:');
    request.responseType = 'text';
    const error = await new Promise((resolve) => {
      request.onerror = resolve;
      request.send();
    });
    expect(describeError(new HttpErrorResponse({ status: 0, error })).text).toContain('reached');
  });

  it('does not parse a body past 1 MB', () => {
    const json = JSON.stringify({ message: 'Too much', rest: 'x'.repeat(50_000_000) });
    const bodies = [json, new TextEncoder().encode(json).buffer, JSON.parse(json)];
    const parse = spyOn(JSON, 'parse').and.callThrough();
    const decode = spyOn(TextDecoder.prototype, 'decode').and.callThrough();
    for (const body of bodies) expect(describeBody(body).text).toBe(REJECTED);
    expect(parse.calls.count() + decode.calls.count()).toBe(0);
  });

  for (const [kind, row] of Object.entries({
    elements: (at: number) => `<e:error><field>f${at}</field><message>is taken</message></e:error>`,
    attributes: (at: number) => `<error field="f${at}" message="is taken"/>`,
  })) {
    it(`counts what it leaves unread of a huge XML list of ${kind}`, () => {
      const rows = Array.from({ length: 5000 }, (_, at) => row(at));
      const { fields, details } = describeBody(`<errors>${rows.join('\n')}</errors>`);
      expect(fields![0]).toEqual({ field: 'f0', message: 'is taken' });
      expect(details!.at(-1)).toContain(String(5000 - (details!.length - 1)));
    });
  }

  it('reads twenty levels and no more', () => {
    const nested = (levels: number): object =>
      levels > 1 ? { error: nested(levels - 1) } : { message: 'Deep down' };
    expect(describeBody(nested(20)).text).toBe('Deep down');
    expect(describeBody(nested(21)).text).toBe(REJECTED);
  });

  it('reads bytes as UTF-8, and hides a text that comes out with replacement characters', () => {
    expect(describeBody(new TextEncoder().encode('\ufeffZu groß').buffer).text).toBe('Zu groß');
    expect(describeBody(latin1('Too big')).text).toBe('Too big');
    for (const body of [latin1('Zu groß'), 'Zu gro\ufffd', bytes(0x50, 0x4b, 3, 4, 0x20, 0x61)]) {
      expect(describeBody(body).text).toBe(REJECTED);
    }
  });

  it('shows no part of an XML document that was cut off, and ends on any markup', () => {
    expect(describeBody('<error><message>The order was not can').text).toBe(REJECTED);
    const piece = fc.constantFrom(
      ...'< > </ /> <a> </a> <e <style> <script> <!-- <![CDATA[ <? ?> <! [ x=" \' &amp; word'.split(
        ' ',
      ),
      ' ',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        expect(describeBody(`<error>${pieces.join('')}`).text).not.toBe('');
      }),
      { seed: 28, numRuns: 2000 },
    );
  });

  it('drops terminal colours and padding', () => {
    expect(describeBody({ message: '\x1b[31mSold out\x1b[0m\0\0' }).text).toBe('Sold out');
  });

  it('hides a sentence that echoes the password of a URL', () => {
    const message = 'No feed at https://ann:pw@example.com/a?key=1 today';
    expect(describeBody({ message }).text).toBe(REJECTED);
  });

  for (const [retryAfter, advice] of [
    ['1', 'in 1 second'],
    ['90', 'in 90 seconds'],
    ['121', 'in 3 minutes'],
    ['3600', 'in 1 hour'],
    ['Mon, 05 Jan 2026 10:05:00 GMT', 'in 5 minutes'],
    ['Mon, 05 Jan 2026 09:00:00 GMT', 'in a moment'],
    ['soon', 'in a moment'],
    ['-5', 'in a moment'],
  ]) {
    it(`words "Retry-After: ${retryAfter}" as "${advice}"`, () => {
      const headers = { 'retry-after': retryAfter, date: 'Mon, 05 Jan 2026 10:00:00 GMT' };
      expect(describeBody(null, 429, headers).text).toBe(
        `There have been too many requests.\nTry again ${advice}.`,
      );
    });
  }

  it('gives the same words for each spelling of a body', () => {
    const spellings = [
      `{"error_message":"Only %count left of \\"Café\\", it's true","params":{"count":2}}`,
      `{"ErrorMessage":"Only %count left of \\"Caf\\u00e9\\", it's true","Params":{"Count":2}}`,
      `{"ERROR_MESSAGE":"Only&nbsp;2 left of &quot;Caf&eacute;&quot;, it&#39;s true"}`,
      `\ufeff{ "message" : " Only\xa02 left of \\"Cafe\u0301\\", it's <b>true</b>\\r\\n" }`,
      `<Error><Message>Only 2 left of &#x22;Caf&#233;&#x22;, it&apos;s true</Message></Error>`,
    ];
    for (const body of spellings) {
      expect(describeBody(body))
        .withContext(body)
        .toEqual({ text: `Only 2 left of "Café", it's true` });
    }
    const escaped = { message: 'body must have required property &#39;email&#39;' };
    expect(describeBody(escaped).text).toBe('Email is required');
  });

  it('says one problem with no headline', () => {
    const { text, details } = describeBody(
      { errors: { 'email or password': ['is invalid'] } },
      422,
    );
    expect([text, details]).toEqual(['Email or password is invalid', undefined]);
  });

  it('hands on the codes and the trace id, and shows neither', () => {
    const errors = [{ field: 'email', code: 'TAKEN', message: 'is taken' }];
    expect(describeBody({ code: 'NOT_SAVED', traceId: '00-ab-01', errors })).toEqual({
      text: 'Email is taken',
      fields: errors,
      code: 'NOT_SAVED',
      traceId: '00-ab-01',
    });
    expect(describeBody(null, 500, { 'X-Request-Id': 'r7' }).traceId).toBe('r7');
  });

  it("reads an error's cause, however deep", () => {
    const response = new HttpErrorResponse({ status: 409, error: { message: 'Sold out' } });
    const inner = new Error('Checkout failed', { cause: response });
    expect(describeError(new Error('Resource failed', { cause: inner })).text).toBe('Sold out');
    expect(describeError(new Error('', { cause: new Error('Sold out') })).text).toBe('Sold out');
  });

  it('takes the path of a GraphQL error for no field', () => {
    const errors = [{ message: 'That slug is in use', path: ['post', 'slug'] }];
    expect(describeBody({ data: null, errors }, 200)).toEqual({ text: 'That slug is in use' });
    expect(describeBody({ errors }).fields?.[0].field).toBe('post.slug');
  });

  for (const [status, title, detail] of [
    [500, 'Shop.Data.ConnectException', 'Could not open Server=db1;Password=hunter2'],
    [500, 'An error occurred while processing your request.', 'The ledger is missing'],
    [500, 'No value present', 'No value present'],
    [503, 'Service Unavailable', 'Cannot reach mail with password hunter2'],
    [503, 'Service Unavailable', 'No answer from billing.internal'],
  ] as const) {
    it(`gives the default for a ${status} that says "${detail}"`, () => {
      const headers = { 'content-type': 'application/problem+json' };
      expect(describeBody({ title, detail }, status, headers)).toEqual(describeBody(null, status));
    });
  }

  for (const message of [
    'could not reach 10.0.3.7:5432',
    'Could not connect to mongodb://cluster0.example.net/shop',
    "Access denied for user 'root'@'localhost'",
    'password authentication failed for user "shop_rw"',
    'Could not open /home/deploy/uploads/a.png',
    'Could not find C:\\inetpub\\data.xml',
    "'NoneType' object has no attribute 'id'",
    'Index was outside of the list',
    'Could not commit JPA transaction',
    'The value could not be read. Path: $.status',
  ]) {
    it(`does not show a 400's "${message}"`, () => {
      expect(describeBody({ message }).text).toBe(REJECTED);
    });
  }

  for (const message of [
    'Table 12 is booked. Select another table from the list.',
    'The pool is closed until 10:30.',
    'Your transaction was declined by the bank.',
    'Sign-in from 203.0.113.9 is not allowed.',
    'Visit https://example.com/billing to renew your plan.',
    'The bearer of this ticket has already entered.',
    'IBAN DE89370400440532013000 is already registered.',
    'The name SummerCollection2024Launch is taken.',
    'This key was revoked: key_51HxAbCdEfGhIjKlMnOpQr',
  ]) {
    it(`shows "${message}"`, () => expect(describeBody({ message }).text).toBe(message));
  }

  it('reads the id of a trace from the headers of W3C Trace Context and of AWS', () => {
    const id = '4bf92f3577b34da6a3ce929d0e0e4736';
    expect(describeBody(null, 500, { traceparent: `00-${id}-00f067aa0ba902b7-01` }).traceId).toBe(
      id,
    );
    expect(describeBody(null, 500, { 'x-amzn-RequestId': 'c6af-9ac6' }).traceId).toBe('c6af-9ac6');
  });

  it('hands on the code of a GraphQL error that has locations', () => {
    const locations = [{ line: 1, column: 2 }];
    const errors = [{ message: 'Forbidden', locations, extensions: { code: 'FORBIDDEN' } }];
    expect(describeBody({ data: null, errors }, 200)).toEqual({
      text: 'You do not have permission to do this.',
      code: 'FORBIDDEN',
    });
  });

  it("reads what a resource's loader threw, and not Angular's note about it", async () => {
    const textOf = async (thrown: unknown) => {
      const injector = TestBed.inject(Injector);
      const { error } = resource({ loader: () => Promise.reject(thrown), injector });
      await TestBed.inject(ApplicationRef).whenStable();
      return describeError(error()).text;
    };
    expect(await textOf(new Response(null, { status: 404 }))).toMatch(/^What you asked for/);
    expect(await textOf('Sold out')).toBe('Sold out');
  });

  it('takes anything that was thrown', () => {
    const circular: Record<string, unknown> = {};
    circular['error'] = circular;
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(describeError(new Error('The disk is full')).text).toBe('The disk is full');
    for (const thrown of [undefined, circular, proxy, new TypeError('a.b is not a function')]) {
      expect(describeError(thrown).text).toMatch(/^Something went wrong/);
    }
  });
});
