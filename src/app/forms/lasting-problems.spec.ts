import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { GLOBAL } from 'ngrx-alerts';
import { FormAlerts } from 'ngrx-alerts/forms';
import { shown } from '../../spec-support/screen';
import { captureWarnings } from '../../spec-support/warnings';
import { OrderForm, orderForm } from './order-form.spec';
import { input, startFormApp, summary } from './start-form-app.spec';

async function start() {
  const app = await startFormApp(OrderForm);
  const form = app.root.form();
  const rebuildLines = async (...prices: string[]) => {
    app.inZone(() => {
      form.controls.lines.clear();
      for (const price of prices) {
        form.controls.lines.push(new FormGroup({ unitPrice: new FormControl(price) }));
      }
    });
    await app.settle();
    await app.settle();
  };
  return { ...app, form, rebuildLines };
}

describe('a problem leaves only when it was corrected', () => {
  const PLAN = 'Your plan allows no more users.';
  for (const [server, body] of Object.entries({
    Django: { non_field_errors: [PLAN], email: ['is taken'] },
    Rails: { errors: { base: [PLAN], email: ['is taken'] } },
    'a list': {
      message: 'Please look at these.',
      errors: [{ message: PLAN }, { field: 'email', message: 'is taken' }],
    },
  })) {
    it(`so one that names no field outlasts the last field: ${server}`, async () => {
      const app = await start();
      await (
        await app.submit()
      )(body, 400);
      await app.type('email', 'new@b');
      expect([shown(), app.form.valid]).toEqual([[PLAN], true]);
      await (
        await app.submit()
      )({}, 200);
      expect(shown()).toEqual([]);
    });
  }

  it("while the server's headline leaves with the last field", async () => {
    const app = await start();
    await (
      await app.submit()
    )({ message: 'Please look at these.', errors: { email: 'is taken' } });
    await app.type('email', 'new@b');
    expect(shown()).toEqual([]);
  });

  it('so it follows its row when the array is rebuilt with equal values', async () => {
    // Angular warns that all rows are drawn anew.
    captureWarnings();
    const app = await start();
    await app.reject({ 'lines.1.unitPrice': 'is high' });
    await app.rebuildLines('10', '20');
    expect([summary(), app.form.valid]).toEqual([['[Price (row 2) is high]'], false]);
    await app.rebuildLines('20');
    expect(summary()).toEqual(['[Price (row 1) is high]']);
    await app.rebuildLines('15');
    expect([app.state(), app.form.valid]).toEqual([[], true]);
  });

  it('but does not pass from a removed row to an equal one that was there all along', async () => {
    const app = await start();
    await app.type('price1', '10');
    await app.reject({ 'lines.0.unitPrice': 'is there twice' });
    app.inZone(() => app.form.controls.lines.removeAt(0));
    await app.settle();
    expect(app.state()).toEqual([]);
  });

  for (const emitEvent of [true, false]) {
    it(`so it outlasts an async validator, with emitEvent: ${emitEvent}`, async () => {
      const app = await start();
      const { email } = app.form.controls;
      let pass!: (errors: null) => void;
      email.addAsyncValidators(() => new Promise((resolve) => (pass = resolve)));
      const answer = await app.submit();
      app.inZone(() => email.updateValueAndValidity({ emitEvent }));
      await answer({ errors: { email: 'is taken' } });
      app.inZone(() => pass(null));
      await app.settle();
      await app.settle();
      expect([email.errors, app.form.valid]).toEqual([{ server: ['is taken'] }, false]);
    });
  }
});

describe('a problem marks only the form that it is about', () => {
  it('so it goes to the banner when the outlet has been given another form', async () => {
    const app = await start();
    const answer = await app.submit();
    app.root.form.set(orderForm());
    await app.settle();
    await answer({ errors: { email: 'is taken' } });
    expect([summary(), app.root.form().valid]).toEqual([[], true]);
    expect(app.state().map(({ alertKey }) => alertKey)).toEqual([GLOBAL]);
  });

  it("and when the form has been filled with another page's values", async () => {
    const app = await start();
    const answer = await app.submit();
    const { href } = location;
    history.replaceState(null, '', '/orders/2');
    try {
      app.inZone(() => app.form.patchValue({ email: 'other@b' }));
      await answer({ errors: { email: 'is taken', size: 'is sold out' } });
    } finally {
      history.replaceState(null, '', href);
    }
    expect([summary(), app.form.valid]).toEqual([[], true]);
    expect(app.state().map(({ alertKey }) => alertKey)).toEqual([GLOBAL]);
  });
});

describe('the summary', () => {
  it('counts the problems that were too many to read, also after a correction', async () => {
    const app = await start();
    const rows = Array.from({ length: 1199 }, (_, row) => [`extras.${row}.name`, ['is wrong']]);
    await app.reject({ email: ['is taken'], ...Object.fromEntries(rows) });
    expect([summary().length, summary().at(-1)]).toEqual([26, 'and 1175 more']);
    await app.type('email', 'new@b');
    expect([summary().length, summary().at(-1)]).toEqual([25, 'and 1175 more']);
    expect(shown()[0].match(/more/g)?.length).toBe(1);
  });

  it('opens the closed <details> around the field that a link leads to', async () => {
    @Component({
      imports: [FormAlerts, ReactiveFormsModule],
      template: `
        <form [formGroup]="form">
          <app-form-alerts key="order" />
          <details>
            <summary>More</summary>
            <details>
              <summary>Still more</summary>
              <label>Note <input id="note" formControlName="note" /></label>
            </details>
          </details>
        </form>
      `,
    })
    class Folded {
      readonly form = new FormGroup({ note: new FormControl('') });
    }
    const app = await startFormApp(Folded);
    await app.raiseFields({ note: 'is required' });
    document.querySelector<HTMLElement>('app-form-alerts a')!.click();
    expect(document.activeElement).toBe(input('note'));
  });
});

describe('an error that the app adds after a good submit', () => {
  it('marks its field, although that was edited in between', async () => {
    const app = await start();
    await (
      await app.submit()
    )({}, 200);
    await app.type('email', 'new@b');
    await app.raiseFields({ email: 'is on a block list', nowhere: 'Something else' });
    expect([summary().length, app.form.controls.email.valid]).toEqual([2, false]);
  });
});
