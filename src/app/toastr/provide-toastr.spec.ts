import { createEnvironmentInjector, EnvironmentInjector, importProvidersFrom } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DomSanitizer } from '@angular/platform-browser';
import { Router } from '@angular/router';
import { provideMockActions } from '@ngrx/effects/testing';
import { Store, StoreModule } from '@ngrx/store';
import { MockStore, provideMockStore } from '@ngrx/store/testing';
import { AlertService } from 'ngrx-alerts';
import { ToastrModule, ToastrService } from 'ngrx-alerts/toastr';
import { EMPTY } from 'rxjs';
import { shown, until } from '../../spec-support/screen';
import { captureWarnings } from '../../spec-support/warnings';

const spies = () => ({ provide: Store, useValue: jasmine.createSpyObj(['dispatch', 'select']) });

const STAND_INS = {
  'a store of spies': spies,
  'a store of spies over a real one': () => [importProvidersFrom(StoreModule.forRoot({})), spies()],
  "a mocking library's store": () => ({ provide: Store, useValue: Object.create(Store.prototype) }),
  'mock actions': () => provideMockActions(() => EMPTY),
  'a stub of the router': () => ({ provide: Router, useValue: {} }),
  'a stub of the sanitizer': () => ({ provide: DomSanitizer, useValue: {} }),
};

function setUp(...providers: unknown[]) {
  TestBed.configureTestingModule({ imports: [ToastrModule.forRoot()], providers });
}

async function drawn() {
  await until(() => document.querySelector('.toast-message'));
  return shown();
}

describe('ToastrModule.forRoot(), in code that was written for ngx-toastr', () => {
  it("puts the app's other toasts where positionClass puts its own", async () => {
    const imports = [ToastrModule.forRoot({ positionClass: 'toast-bottom-right' })];
    TestBed.configureTestingModule({ imports });
    TestBed.inject(AlertService).error('Not saved', { alertKey: 'toast' });
    await until(() => shown().length);
    const stack = document.querySelector('app-alert-item')!.closest('[data-position]')!;
    expect(stack.getAttribute('data-position')).toBe('bottom-right');
  });

  for (const [name, standIn] of Object.entries(STAND_INS)) {
    it(`draws its toast beside ${name}`, async () => {
      setUp(standIn());
      TestBed.inject(ToastrService).success('Saved');
      expect(await drawn()).toEqual(['Saved']);
    });
  }

  it('dispatches to a mock store whose state has no alerts', () => {
    setUp(provideMockStore({ initialState: { cart: [] } }));
    const dispatch = spyOn(TestBed.inject(MockStore), 'dispatch');
    TestBed.inject(ToastrService).success('Saved');
    expect(dispatch).toHaveBeenCalledTimes(1);
  });

  it('may come again in a lazy module, through a shared one', async () => {
    const warnings = captureWarnings();
    setUp();
    const lazy = createEnvironmentInjector(
      [importProvidersFrom(ToastrModule.forRoot())],
      TestBed.inject(EnvironmentInjector),
    );
    lazy.get(ToastrService).success('Saved');
    expect([await drawn(), warnings()]).toEqual([['Saved'], []]);
  });
});
