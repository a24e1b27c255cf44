import { Location } from '@angular/common';
import {
  Component,
  effect,
  ErrorHandler,
  inject,
  InjectionToken,
  Injector,
  PLATFORM_ID,
  signal,
  TemplateRef,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type CanActivateFn, provideRouter, Router } from '@angular/router';
import { withAlertConfig, withTranslator } from 'ngrx-alerts';
import { DialogRef, DialogService, withDialogs } from 'ngrx-alerts/dialog';
import { lastValueFrom, of, Subject } from 'rxjs';
import { DevtoolsExtension } from '../../spec-support/devtools-extension';
import { control, shown, until } from '../../spec-support/screen';
import { startApp } from '../../spec-support/test-app';
import { captureWarnings } from '../../spec-support/warnings';

const GREETING = new InjectionToken('greeting', { factory: () => 'Hello' });

@Component({ selector: 'spec-greeting', template: '{{ greeting }}' })
class Greeting {
  readonly greeting = inject(GREETING);
}

const dialog = () => document.querySelector('dialog');
const dialogs = () => TestBed.inject(DialogService);

function catchErrors() {
  const errors: Error[] = [];
  const useValue = { handleError: (error: Error) => errors.push(error) };
  TestBed.configureTestingModule({ providers: [{ provide: ErrorHandler, useValue }] });
  return errors;
}

describe('DialogService', () => {
  it('asks a question in an app with no store, router or provider', async () => {
    const answer = dialogs().confirm();
    expect(dialog()?.ariaLabel).toBe('Are you sure?');
    control('Confirm').click();
    expect(await answer).toBeTrue();
    expect(dialog()).toBeNull();
  });

  it('gives a template its ref and its variables', async () => {
    @Component({
      template: `<ng-template let-ref let-size="size">
        <button (click)="ref.close(size * 2)">Double {{ size }}</button>
      </ng-template>`,
    })
    class Host {
      readonly template = viewChild.required(TemplateRef);
    }
    const { root } = await startApp({ root: Host });
    const ref = dialogs().open(root.template(), { inputs: { size: 4 } });
    control('Double 4').click();
    expect(await ref.closed).toBe(8);
  });

  it('takes the value of a form that closes the dialog', async () => {
    @Component({ template: '<form method="dialog"><button value="pdf">PDF</button></form>' })
    class Formats {}
    const ref = dialogs().open(Formats);
    control('PDF').click();
    expect(await ref.closed).toBe('pdf');
  });

  it("gives the content the caller's providers", () => {
    const parent = TestBed.inject(Injector);
    const injector = Injector.create({
      parent,
      providers: [{ provide: GREETING, useValue: 'Hi' }],
    });
    dialogs().open(Greeting, { injector });
    expect(dialog()?.innerText.trim()).toBe('Hi');
  });

  it('opens from an effect, and does not make it track the content', async () => {
    const language = signal('Title');
    const app = await startApp({ features: [withTranslator(() => () => language())] });
    TestBed.runInInjectionContext(() =>
      effect(() => dialogs().open(Greeting, { title: ['TITLE', []] })),
    );
    await app.settle();
    language.set('Titel');
    await app.settle();
    expect([...document.querySelectorAll('dialog h2')].map((h) => h.textContent)).toEqual([
      'Titel',
    ]);
  });

  it("uses the app's labels", async () => {
    await startApp({ features: [withAlertConfig({ labels: { dialogCancel: 'Nein' } })] });
    const answer = dialogs().confirm();
    control('Nein').click();
    expect(await answer).toBeFalse();
  });

  it('never shows a dialog that was closed while it loaded', async () => {
    const ref = dialogs().open(async () => Greeting);
    ref.close('early');
    expect(await ref.closed).toBe('early');
    await new Promise((resolve) => setTimeout(resolve));
    expect(dialog()).toBeNull();
  });

  it('lets the content close itself as it is created', async () => {
    @Component({ template: '' })
    class Done {
      constructor() {
        inject(DialogRef).close('done');
      }
    }
    expect(await dialogs().open(Done).closed).toBe('done');
    expect(dialog()).toBeNull();
    expect(getComputedStyle(document.documentElement).overflow).toBe('visible');
  });

  it('settles and reports content that throws', async () => {
    @Component({ template: '' })
    class Broken {
      constructor() {
        throw new Error('Broken');
      }
    }
    const errors = catchErrors();
    expect(await dialogs().open(Broken).closed).toBeUndefined();
    expect(errors.map(({ message }) => message)).toEqual(['Broken']);
    expect(dialog()).toBeNull();
  });

  it('reports a failed import to the ErrorHandler when there are no alerts', async () => {
    const errors = catchErrors();
    expect(await dialogs().open(async () => ({}) as never).closed).toBeUndefined();
    expect(errors[0].message).toContain('gave no component');
  });

  it("stays through the redirect of the app's first navigation, but not the next", async () => {
    const toHome: CanActivateFn = (_route, { url }) =>
      url !== '/' || inject(Router).parseUrl('/home');
    const routes = [{ path: '**', canActivate: [toHome], children: [] }];
    const app = await startApp({ providers: [provideRouter(routes)] });
    const ref = dialogs().open(Greeting);
    await app.inZone(() => TestBed.inject(Router).navigateByUrl('/'));
    await app.settle();
    expect([TestBed.inject(Location).path(), dialog()?.open]).toEqual(['/home', true]);
    await app.inZone(() => TestBed.inject(Router).navigateByUrl('/next'));
    expect(await ref.closed).toBeUndefined();
  });

  for (const [kind, wrap] of Object.entries({
    promise: lastValueFrom,
    observable: (work) => work,
  })) {
    it(`stays open and busy for onConfirm's ${kind}, and shows its failure inside`, async () => {
      const app = await startApp();
      let work!: Subject<void>;
      const answer = dialogs().confirm({ onConfirm: () => wrap((work = new Subject())) });
      control('Confirm').click();
      await app.settle();
      const first = work;
      for (const name of ['Confirm', 'Cancel', 'Close']) control(name).click();
      expect([work === first, dialog()!.open, control('Confirm').ariaDisabled]).toEqual([
        true,
        true,
        'true',
      ]);

      app.inZone(() => work.error(new Error('The report is locked.')));
      expect(await until(() => shown('dialog app-alerts')[0])).toBe('The report is locked.');
      control('Confirm').click();
      work.next();
      work.complete();
      expect([await answer, app.state()]).toEqual([true, []]);
    });
  }

  it('stays open if beforeClose refuses or throws, and close() does not ask it', async () => {
    const errors = catchErrors();
    const ref = dialogs().open(Greeting);
    const answers = [() => false, () => of(false), () => JSON.parse('{')];
    ref.beforeClose(() => answers.shift()!());
    while (answers.length) {
      control('Close').click();
      await new Promise((resolve) => setTimeout(resolve));
    }
    expect([dialog()!.open, errors.length]).toEqual([true, 1]);
    ref.close('done');
    expect(await ref.closed).toBe('done');
  });

  it('opens nothing on the server, and answers no', async () => {
    TestBed.configureTestingModule({ providers: [{ provide: PLATFORM_ID, useValue: 'server' }] });
    const answer = dialogs().confirm();
    expect(dialog()).toBeNull();
    expect(await answer).toBeFalse();
  });

  it('settles when the app is destroyed', async () => {
    const ref = dialogs().open(Greeting);
    TestBed.resetTestingModule();
    expect(await ref.closed).toBeUndefined();
    expect(dialog()).toBeNull();
  });
});

describe('withDialogs', () => {
  const features = () => [withDialogs({ greeting: async () => ({ default: Greeting }) })];
  const message = (file: string) => `<button data-action="dialog" data-file="${file}">Go</button>`;
  const pressGo = async () => {
    (await until(() => document.querySelector<HTMLElement>('[data-action]'))).click();
  };

  for (const file of ['missing', 'constructor', '__proto__', '../main.js']) {
    it(`warns about the unknown file "${file}", and lists the known ones`, async () => {
      const warnings = captureWarnings();
      const app = await startApp({ features: features() });
      await app.raise({ message: message(file) });
      await pressGo();
      await app.settle();
      expect(warnings()).toEqual([jasmine.stringContaining(`"${file}". Registered: "greeting".`)]);
      expect([dialog(), shown()]).toEqual([null, ['Go']]);
    });
  }

  it('opens nothing when DevTools replays the click', async () => {
    const devtools = new DevtoolsExtension();
    const app = await startApp({ features: features(), providers: [devtools.providers] });
    devtools.open();
    await app.raise({ message: message('greeting') });
    await pressGo();
    control('Close', (await until(dialog)).querySelector('div')!).click();
    await until(() => !dialog());

    devtools.jumpToAction(devtools.lastId() - 1);
    devtools.jumpToPresent();
    await app.settle();
    expect(dialog()).toBeNull();
  });
});
