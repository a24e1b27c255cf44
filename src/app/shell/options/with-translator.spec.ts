import { inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { withAlertConfig, withTranslator } from 'ngrx-alerts';
import { control, shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';
import { captureWarnings } from '../../../spec-support/warnings';

const LANGUAGE = new InjectionToken('language', { factory: () => signal('en') });

const withLanguage = withTranslator(() => {
  const language = inject(LANGUAGE);
  return (key, args) => [language(), key, ...Object.values(args)].join(':');
});

describe('translation', () => {
  it('fills {0} and {name} in the key by default, once', async () => {
    const app = await startApp();
    await app.raise({
      title: ['{0} of {1}', [2, '{0}']],
      text: ['Hello {name} {toString}', { name: '$& <you>' }],
    });
    expect(shown()).toEqual(['2 of {0} Hello $& <you> {toString}']);
  });

  it('redraws every part when the language changes, and leaves plain strings alone', async () => {
    const app = await startApp({ features: [withLanguage] });
    await app.raise({
      title: ['T', []],
      message: ['M', [1]],
      text: 'plain',
      details: [['D', {}]],
      actions: [{ label: ['A', []] }],
    });
    expect(shown()).toEqual(['en:T en:M:1 plain en:D en:A']);
    TestBed.inject(LANGUAGE).set('de');
    await app.settle();
    expect(shown()).toEqual(['de:T de:M:1 plain de:D de:A']);
    expect(app.log.length).toBe(1);
  });

  it('takes labels as strings or as keys, with their values', async () => {
    const app = await startApp({
      features: [
        withLanguage,
        withAlertConfig({ labels: { close: 'Schließen', repeats: '{count} Mal' } }),
        withAlertConfig({ limit: 1, labels: { more: ['MORE', {}] } }),
      ],
    });
    await app.raise(...['a', 'b', 'c', 'c'].map((text) => ({ text, alertKey: 'form' })));
    expect(shown()).toEqual(['2 Mal c']);
    expect(control('Schließen')).toBeTruthy();
    expect(control('en:MORE:2')).toBeTruthy();
  });

  for (const [fault, translate] of Object.entries({
    throws: () => JSON.parse('{'),
    'gives an object': () => ({}) as never,
    'gives nothing': () => undefined as never,
  })) {
    it(`shows the key when the translator ${fault}`, async () => {
      captureWarnings();
      const app = await startApp({ features: [withTranslator(() => translate)] });
      await app.raise({ text: ['Saved {0}', [3]] });
      expect(shown()).toEqual(['Saved 3']);
    });
  }
});
