import { Validators } from '@angular/forms';
import { clearAlerts, withTranslator } from 'ngrx-alerts';
import { signal } from '@angular/core';
import { DevtoolsExtension } from '../../spec-support/devtools-extension';
import { shown } from '../../spec-support/screen';
import { OrderForm, orderForm } from './order-form.spec';
import { description, input, startFormApp, summary } from './start-form-app.spec';

async function start(...rest: [Parameters<typeof startFormApp>[1]?, object?]) {
  const app = await startFormApp(OrderForm, ...rest);
  const form = app.root.form();
  return { ...app, form, errors: (path: string) => form.get(path)!.errors };
}

describe("a server's errors on a reactive form", () => {
  it('marks each named control, beside its own errors, and reports no change of value', async () => {
    const app = await start();
    const { email } = app.form.controls;
    email.addValidators(Validators.minLength(9));
    email.updateValueAndValidity();
    const changes = jasmine.createSpy();
    app.form.valueChanges.subscribe(changes);
    await app.reject({ Email: ['is taken', 'is blocked'] });

    expect(Object.keys(email.errors!)).toEqual(['minlength', 'server']);
    expect(email.errors!['server']).toEqual(['is taken', 'is blocked']);
    expect([email.touched, app.form.controls.firstName.touched]).toEqual([true, false]);
    expect(input('own').textContent).toBe('is taken,is blocked');
    expect(changes).not.toHaveBeenCalled();
  });

  it('keeps the error through a validation, and lifts it when the value changes', async () => {
    const app = await start();
    await app.reject({ email: 'is taken', firstName: 'is too short' });
    app.form.controls.email.updateValueAndValidity();
    await app.settle();
    expect(app.errors('email')).toEqual({ server: ['is taken'] });
    expect(input('valid').textContent).toBe('false');

    await app.type('email', 'b@b');
    await app.type('email', 'a@b');
    expect(app.errors('email')).toBeNull();
    expect(summary()).toEqual(['[Given name is too short]']);
    expect(app.state()[0].fields).toEqual([{ field: 'firstName', message: 'is too short' }]);

    app.form.controls.firstName.setValue('Ada', { emitEvent: false });
    await app.settle();
    expect(app.state()).toEqual([]);
    expect(input('valid').textContent).toBe('true');
  });

  it('lifts the errors when the alert leaves, and leaves no validator behind', async () => {
    const app = await start();
    await app.reject({ email: 'is taken' });
    await app.dispatch(clearAlerts());
    expect([app.form.valid, app.form.controls.email.validator]).toEqual([true, null]);
    expect(input('own').textContent).toBe('');
  });

  for (const [path, control] of [
    ['first_name', 'firstName'],
    ['FIRST-NAME', 'firstName'],
    ['user.email', 'email'],
    ['createUser.arg0.FirstName', 'firstName'],
    ['Lines[1].Unit_Price', 'lines.1.unitPrice'],
    ['/order/lines/0/unitPrice', 'lines.0.unitPrice'],
    ['billing_zip', 'billing.zip'],
    ['tags.0', 'tags'],
    ['lines', 'lines'],
  ]) {
    it(`finds ${control} from ${path}`, async () => {
      const app = await start();
      await app.raiseFields({ [path]: 'is wrong' });
      expect(app.errors(control)).toEqual({ server: ['is wrong'] });
    });
  }

  for (const path of ['zip', 'unitPrice', 'coupon', 'lines.7.email', 'billing.email', 'home.zip']) {
    it(`keeps ${path} in the summary only`, async () => {
      const app = await start();
      await app.raiseFields({ [path]: 'is wrong' });
      expect(app.form.valid).toBe(true);
      expect(summary()).toEqual([jasmine.stringMatching(/^\w.* is wrong$/)]);
    });
  }

  it("lists the problems in the form's order, under the controls' own labels", async () => {
    const app = await start({}, { fieldLabel: (field: string) => ({ promo: 'Voucher' })[field] });
    await app.reject({
      promo: 'has expired',
      'lines.1.unit_price': 'lines.1.unit_price must be positive',
      lines: 'must have 3 rows',
      'shipping.zip': 'is too short',
      'billing.zip': 'is too short',
      size: 'is sold out',
      email: 'That address has an account.',
      first_name: 'The first name field is required.',
    });
    expect(summary()).toEqual([
      '[The Given name field is required.]',
      '[E-mail: That address has an account.]',
      '[Size is sold out]',
      '[Postcode (billing) is too short]',
      '[Postcode (shipping) is too short]',
      '[Items must have 3 rows]',
      '[Price (row 2) must be positive]',
      'Voucher has expired',
    ]);
  });

  it('says one problem once, with no headline', async () => {
    const app = await start();
    await app.reject({ email: 'is taken' });
    expect(shown()).toEqual(['E-mail is taken']);
  });

  it('keeps what the alert says besides its fields, also after a correction', async () => {
    const app = await start();
    await app.raise({
      alertKey: 'order',
      title: 'Not saved',
      details: ['A card is required', 'Email is required', 'Size is required'],
      fields: ['email', 'size'].map((field) => ({ field, message: 'is required' })),
    });
    await app.type('email', 'c@d');
    expect(shown()).toEqual(['Not saved A card is required Size is required']);
  });

  it('keeps a line of the app that merely mentions a field and its problem', async () => {
    const app = await start();
    await app.raise({
      alertKey: 'order',
      text: 'An email is required for the receipt.',
      fields: [{ field: 'email', message: 'is required' }],
    });
    expect(shown()).toEqual(['An email is required for the receipt. E-mail is required']);
  });

  it('lists all of a long answer, with no "and 5 more"', async () => {
    const app = await start();
    const names = [...'abcdefghijklmnopqrstuvwxy'].map((letter) => `extra_${letter}`);
    await app.reject(Object.fromEntries(names.map((name) => [name, 'is wrong'])));
    expect(summary().length).toBe(25);
  });

  it('ties the messages to the control, and gives its attributes back', async () => {
    const app = await start();
    await app.reject({ firstName: '<b>is bold</b> & short', size: 'is sold out', lines: 'is odd' });
    expect(description('first')).toMatch(/^As in your passport \| .*is bold.* & short$/);
    expect(['large', 'lines'].map(description)).toEqual(['is sold out', 'is odd']);
    expect(input('first').getAttribute('aria-invalid')).toBe('true');
    expect(document.querySelector('app-field-alert b')).toBeNull();

    await app.type('first', 'Ada');
    expect(input('first').getAttribute('aria-describedby')).toBe('hint');
    expect(input('first').hasAttribute('aria-invalid')).toBe(false);
  });

  it("follows the app's language for a field's code", async () => {
    const words = signal('Taken');
    const app = await start(
      { features: [withTranslator(() => () => words())] },
      { codes: { TAKEN: ['taken', []] } },
    );
    const answer = await app.submit();
    await answer({ errors: [{ field: 'email', code: 'TAKEN', message: 'is in use' }] });
    words.set('Vergeben');
    await app.settle();
    expect(app.errors('email')).toEqual({ server: ['Vergeben'] });
    expect(shown()).toEqual(['E-mail: Vergeben']);
  });
});

describe("a server's error never blocks a form for good", () => {
  it('marks a disabled control only once it is enabled', async () => {
    const app = await start();
    const answer = await app.submit();
    app.inZone(() => app.form.controls.email.disable());
    await answer({ errors: { email: 'is taken' } });
    expect([app.form.valid, summary()]).toEqual([true, ['Email is taken']]);

    app.form.controls.email.enable({ emitEvent: false });
    await app.settle();
    expect([app.form.valid, summary()]).toEqual([false, ['[E-mail is taken]']]);
  });

  it('lets go of a control whose input leaves the page', async () => {
    const app = await start();
    await app.reject({ email: 'is taken' });
    app.root.asksEmail.set(false);
    await app.settle();
    await app.settle();
    expect([app.form.valid, summary()]).toEqual([true, ['Email is taken']]);
  });

  it('lets go of a control that has no input, at the next change of any other', async () => {
    const app = await start();
    await app.reject({ version: 'is stale' });
    expect(app.errors('version')).toEqual({ server: ['is stale'] });
    await app.type('first', 'Ada');
    expect([app.form.valid, summary()]).toEqual([true, ['Version is stale']]);
  });

  it("drops a removed row's problem, and keeps the next row's with that row", async () => {
    const app = await start();
    await app.reject({ 'lines.0.unitPrice': 'is low', 'lines.1.unitPrice': 'is high' });
    app.inZone(() => app.form.controls.lines.removeAt(0));
    await app.settle();
    expect(summary()).toEqual(['[Price (row 1) is high]']);
    expect(app.errors('lines.0.unitPrice')).toEqual({ server: ['is high'] });
  });

  it('leaves with its form, so that the next one opens unmarked', async () => {
    const app = await start();
    await app.reject({ email: 'is taken' });
    document.body.click();
    app.root.open.set(false);
    await app.settle();
    app.root.form.set(orderForm());
    app.root.open.set(true);
    await app.settle();
    expect([app.root.form().valid, app.state()]).toEqual([true, []]);
  });

  it('is kept for a form that comes back with the same value, if the app asks', async () => {
    const app = await start();
    app.root.keepsAlerts.set(true);
    await app.settle();
    await app.reject({ email: 'is taken' });
    const reopen = async (email: string) => {
      app.root.open.set(false);
      await app.settle();
      expect(app.root.form().valid).toBe(true);
      app.root.form.set(orderForm(email));
      app.root.open.set(true);
      await app.settle();
      return app.root.form().valid;
    };
    expect(await reopen('a@b')).toBe(false);
    expect(await reopen('other@b')).toBe(true);
    expect(app.state()).toEqual([]);
  });
});

describe('an answer that comes late', () => {
  it('does not mark a field that has changed since', async () => {
    const app = await start();
    const answer = await app.submit();
    await app.type('email', 'new@b');
    await answer({ errors: { email: 'is taken', size: 'is sold out' } });
    expect([app.errors('email'), summary()]).toEqual([null, ['[Size is sold out]']]);
  });

  it('is still told, if all of its fields have changed', async () => {
    const app = await start();
    app.root.save();
    await app.type('email', 'new@b');
    app.inZone(() =>
      app.server
        .expectOne('/api/order')
        .flush({ errors: { email: 'is taken' } }, { status: 422, statusText: 'No' }),
    );
    await app.settle();
    expect([app.form.valid, summary()]).toEqual([true, ['[E-mail is taken]']]);
  });

  it('finds the row that it meant, after an earlier one was removed', async () => {
    const app = await start();
    const answer = await app.submit();
    app.inZone(() => app.form.controls.lines.removeAt(0));
    await answer({ errors: { 'lines.1.unitPrice': 'is high' } });
    expect(app.errors('lines.0.unitPrice')).toEqual({ server: ['is high'] });
  });

  it('marks a corrected field again when the same request fails alike', async () => {
    const app = await start();
    const errors = { email: 'is taken', size: 'is sold out' };
    await app.reject(errors);
    app.form.controls.email.setValue('also@taken');
    await app.settle();
    app.root.save();
    app.inZone(() =>
      app.server.expectOne('/api/order').flush({ errors }, { status: 422, statusText: 'No' }),
    );
    await app.settle();
    expect(summary()).toEqual(['[E-mail is taken]', '[Size is sold out]']);
  });
});

describe('time travel over a form', () => {
  it('puts the marks back and takes them away, with no action and no move of focus', async () => {
    const devtools = new DevtoolsExtension();
    const app = await start({ providers: [devtools.providers] });
    devtools.open();
    const clean = devtools.lastId();
    await app.reject({ email: 'is taken', firstName: 'is too short' });
    const failed = devtools.lastId();
    await app.type('email', 'b@b');
    const actions = app.log.length;
    const marked = async (jump: () => void) => {
      jump();
      await app.settle();
      return ['firstName', 'email'].filter(app.errors);
    };

    expect(await marked(() => devtools.jumpToAction(failed))).toEqual(['firstName', 'email']);
    expect(await marked(() => devtools.jumpToAction(clean))).toEqual([]);
    expect(await marked(() => devtools.jumpToAction(failed))).toEqual(['firstName', 'email']);
    expect(await marked(() => devtools.jumpToPresent())).toEqual(['firstName']);
    expect([app.log.length, document.activeElement]).toEqual([actions, input('email')]);
  });
});
