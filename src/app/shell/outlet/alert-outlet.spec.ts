import {
  Component,
  effect,
  inject,
  NgZone,
  type OnInit,
  provideAppInitializer,
  signal,
} from '@angular/core';
import {
  type Alert,
  AlertOutlet,
  AlertService,
  withAlertConfig,
  withTranslator,
} from 'ngrx-alerts';
import { boxes, shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';

const LAYER = 'app-alerts-layer';

@Component({
  imports: [AlertOutlet],
  template: '@if (open()) { <app-alerts [key]="key()" [clearOnDestroy]="clear()" /> }',
})
class Optional {
  open = signal(false);
  key = signal('form');
  clear = signal(false);
}

describe('an outlet', () => {
  it('shows only the alerts of its key', async () => {
    const app = await startApp();
    await app.raise(
      { text: 'Top' },
      { text: 'Field', alertKey: 'form' },
      { text: 'No', alertKey: 'other' },
    );
    expect([shown('[data-key=global]'), shown('[data-key=form]'), shown(LAYER)]).toEqual([
      ['Top'],
      ['Field'],
      [],
    ]);
  });

  it('shows a repeat once, with a count', async () => {
    const app = await startApp();
    await app.raise({ text: 'Offline' }, { text: 'Offline' }, { text: 'Offline' });
    expect(shown()).toEqual(['×3 Offline']);
  });

  it('draws title, message, text with its line breaks, details and class', async () => {
    const app = await startApp();
    await app.raise({
      title: 'T',
      message: 'M',
      text: 'a\nb',
      details: ['D1', 'D2'],
      className: 'one two',
    });
    expect(shown()).toEqual(['T M a b D1 D2']);
    // WebKit's `innerText` leaves out the breaks of `pre-line`, so the lines are measured.
    const text = document.createRange();
    text.selectNodeContents(boxes()[0].querySelector('.alerts-text')!);
    expect(new Set([...text.getClientRects()].map(({ top }) => top)).size).toBe(2);
    expect(boxes()[0].className).toBe('alerts-theme one two');
  });

  it('takes over from the floating layer for global alerts, and hands them back', async () => {
    const app = await startApp({ root: Optional });
    await app.raise({ text: 'Offline' }, { text: 'Waits', alertKey: 'form' });
    expect([shown(), shown(LAYER)]).toEqual([['Offline'], ['Offline']]);
    app.root.key.set('global');
    app.root.open.set(true);
    await app.settle();
    expect([shown(), shown(LAYER)]).toEqual([['Offline'], []]);
    app.root.key.set('form');
    await app.settle();
    expect([shown('app-alerts'), shown(LAYER)]).toEqual([['Waits'], ['Offline']]);
  });

  for (const clear of [true, false]) {
    it(`${clear ? 'clears its key with' : 'keeps its alerts without'} clearOnDestroy`, async () => {
      const app = await startApp({ root: Optional });
      app.root.open.set(true);
      app.root.clear.set(clear);
      await app.raise({ text: 'Mine', alertKey: 'form' }, { text: 'Other' });
      app.root.open.set(false);
      await app.settle();
      expect(app.state().length).toBe(clear ? 1 : 2);
    });
  }

  it("lets an alert's setting win over its own, and its own over the app's", async () => {
    @Component({
      imports: [AlertOutlet],
      template: `<app-alerts
        key="form"
        appearance="toast"
        position="bottom-left"
        closeButton
        tapToDismiss="false"
      />`,
    })
    class Host {}
    const config = {
      position: 'top-center',
      closeButton: { danger: false },
      tapToDismiss: true,
    } as const;
    const app = await startApp({ root: Host, features: [withAlertConfig(config)] });
    await app.raise(
      { text: 'Outlet', alertKey: 'form' },
      {
        text: 'Alert',
        alertKey: 'form',
        position: 'top-left',
        closeButton: false,
        tapToDismiss: true,
      },
      { text: 'App' },
    );
    const describeBox = (box: HTMLElement) =>
      [
        box.innerText.trim(),
        box.closest<HTMLElement>('[data-position]')?.dataset['position'],
        !!box.querySelector('button'),
      ].join();
    expect(boxes().map(describeBox).sort()).toEqual([
      'Alert,top-left,false',
      'App,top-center,false',
      'Outlet,bottom-left,true',
    ]);
    boxes().forEach((box) => box.click());
    await app.settle();
    expect(shown()).toEqual(['Outlet']);
  });

  it('gives an alert that is not dismissible no way to be closed', async () => {
    const app = await startApp({ features: [withAlertConfig({ tapToDismiss: true })] });
    await app.raise({ text: 'Locked', dismissible: false, closeButton: true });
    boxes()[0].click();
    expect([app.state().length, boxes()[0].querySelector('button')]).toEqual([1, null]);
  });
});

describe('an alert is shown with no error when it is raised', () => {
  it('before any outlet exists, in a constructor, ngOnInit, an effect and outside the zone', async () => {
    const FORM = { alertKey: 'form' };
    @Component({ selector: 'spec-child', template: '' })
    class Child implements OnInit {
      alerts = inject(AlertService);
      constructor() {
        this.alerts.error('constructor', FORM);
        effect(() => this.alerts.error('effect', FORM));
        inject(NgZone).runOutsideAngular(() =>
          queueMicrotask(() => this.alerts.error('outside', FORM)),
        );
      }
      ngOnInit() {
        this.alerts.error('ngOnInit', FORM);
      }
    }
    @Component({
      imports: [AlertOutlet, Child],
      template: '<app-alerts key="form" /> @if (true) { <spec-child /> }',
    })
    class Host {}

    const app = await startApp({
      root: Host,
      providers: [
        provideAppInitializer(() => void inject(AlertService).error('initializer', FORM)),
      ],
    });
    app.fixture.checkNoChanges();
    expect(shown().sort()).toEqual(['constructor', 'effect', 'initializer', 'ngOnInit', 'outside']);
    expect(app.log.length).toBe(5);
  });
});

describe('with 200 outlets on the page', () => {
  it('an alert redraws no other outlet, and a foreign action redraws none', async () => {
    @Component({
      imports: [AlertOutlet],
      template: '@for (key of keys; track key) { <app-alerts [key]="key" /> }',
    })
    class Host {
      keys = Array.from({ length: 200 }, (_, index) => `key ${index}`);
    }
    // A template translates a button's label each time that it runs.
    const redrawn = new Set<string>();
    const translate = (key: string) => (redrawn.add(key), key);
    const app = await startApp({
      root: Host,
      features: [withTranslator(() => translate)],
      reducers: { actions: (count = 0) => count + 1 } as never,
    });
    await app.raise(
      ...app.root.keys.map((alertKey): Alert => ({
        text: 'x',
        alertKey,
        actions: [{ label: [alertKey, []] }],
      })),
    );
    expect(redrawn.size).toBe(200);

    redrawn.clear();
    await app.dispatch({ type: 'foreign' });
    expect([...redrawn]).toEqual([]);
    await app.raise({ text: 'y', alertKey: 'key 7', actions: [{ label: ['key 7', []] }] });
    expect([...redrawn]).toEqual(['key 7']);
  });
});
