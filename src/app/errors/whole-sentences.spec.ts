import { HttpErrorResponse } from '@angular/common/http';
import fc from 'fast-check';
import { describeError } from 'ngrx-alerts/errors';

const describeBody = (error: unknown) =>
  describeError(new HttpErrorResponse({ error, status: 400 }));

const PLACES: ((sentence: string) => unknown)[] = [
  (sentence) => sentence,
  (message) => ({ message }),
  (detail) => ({ detail, status: 400 }),
  (message) => ({ error: { message, code: 12, value: 'ann@shop.example' } }),
  (libelle) => ({ libelle, statut: 400 }),
  (Message) => ({ ErrorModel: { Message } }),
];

const subject = fc.constantFrom(
  ...['notes.zip', 'eBay', 'iPhone 15', 'macOS', 'first_name', 'firstName', 'lines.0.price'],
  ...[
    'email',
    '"email"',
    'The field dueDate',
    'SKU1042:',
    'Error:',
    'WEAK_PASSWORD :',
    'AADSTS50126:',
    'ValidationError:',
    'ann@shop.example',
    '[Tag]',
  ],
  ...['Your token', 'An exception', 'Le fichier', 'Größe 42', 'Заказ №7', 'この商品', 'الطلب'],
);
const predicate = fc.constantFrom(
  ...['is too large', 'must be connected', 'is required', 'should not be empty', 'is taken'],
  ...[
    'must be below 5, but is 7',
    'must be long, and must be new',
    'is missing, role is empty',
    'est introuvable',
    'ist ungültig',
    'は在庫切れです',
    'не найден',
  ],
);
const ending = fc.constantFrom(
  ...[
    '',
    '.',
    '!',
    ',',
    ' (request id: 7f3a)',
    '. orderId=2',
    ' [my-tag]',
    ' [error-no-seat]',
    ' Trace ID: 0a1b',
    '. Ask R&D.',
  ],
  ...[' at https://example.com/a?page=2', ': key_51HxAbCdEfGhIjKlMnOpQr', ' (100%)'],
);

describe('a lone sentence', () => {
  it('comes out unchanged or not at all, and names no field', () => {
    const fallback = describeBody(null).text;
    const words = fc.oneof(predicate, fc.lorem({ maxCount: 6 }));
    let shown = 0;
    fc.assert(
      fc.property(subject, words, ending, fc.constantFrom(...PLACES), (a, b, c, place) => {
        const sentence = `${a} ${b}${c}`;
        const { text, title, details, fields } = describeBody(place(sentence));
        expect([sentence, fallback]).toContain(text);
        expect(title ?? details ?? fields).toBeUndefined();
        if (text === sentence) shown++;
      }),
      { seed: 19, numRuns: 1000 },
    );
    // Hiding every sentence must not pass.
    expect(shown).toBeGreaterThan(900);
  });

  it('is not hidden for one term of the trade', () => {
    for (const term of ['token', 'exception', 'SQL', 'JWT', 'CSRF', 'nonce', 'deadlock', 'JSON']) {
      const message = `This ${term} was removed last week.`;
      expect(describeBody({ message }).text).toBe(message);
    }
  });
});
