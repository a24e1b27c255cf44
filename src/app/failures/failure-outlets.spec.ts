import { Component, signal } from '@angular/core';
import { AlertOutlet, withHttpErrors } from 'ngrx-alerts';
import { shown } from '../../spec-support/screen';
import { startHttpApp } from './start-http-app.spec';

@Component({
  imports: [AlertOutlet],
  template: `
    <app-alerts />
    @for (user of users(); track user) {
      <app-alerts key="user" [clearOnDestroy]="clears()" />
    }
  `,
})
class UserDialogs {
  readonly users = signal(['Ann']);
  readonly clears = signal(true);
}

const TAKEN = 'That name is taken.';

async function start() {
  const app = await startHttpApp({ root: UserDialogs, features: [withHttpErrors()] });
  const root = app.root as UserDialogs;
  const open = async (...users: string[]) => {
    root.users.set(users);
    await app.settle();
    await app.settle();
  };
  const save = () => {
    document.body.click();
    return app.send('PUT /user', {}, { alertKey: 'user' });
  };
  return { ...app, root, open, save };
}

describe("a failure in a form's outlet", () => {
  for (const isClaimed of [false, true]) {
    const kind = isClaimed ? "claimed with the form's key" : 'unclaimed';
    const fail = (app, request) => {
      const error = request.answer(409, TAKEN);
      if (isClaimed) app.alerts.error(error, { alertKey: 'user' });
    };

    it(`moves to the banner if it comes while the dialog is closing (${kind})`, async () => {
      const app = await start();
      fail(app, app.save());
      await app.open();
      expect(shown('[data-key=global]')).toEqual([TAKEN]);
      app.save().answer(200);
      expect(app.state()).toEqual([]);
    });

    it(`goes to the banner, and not to the form that has taken that one's place (${kind})`, async () => {
      const app = await start();
      const request = app.save();
      await app.open('Bob');
      fail(app, request);
      expect(app.state().map(({ alertKey }) => alertKey)).toEqual(['global']);
    });
  }

  for (const [how, event] of [
    ['Cancel', new MouseEvent('click')],
    ['Escape', new KeyboardEvent('keydown', { key: 'Escape' })],
  ] as const) {
    it(`leaves with a dialog that the user then closes by ${how}`, async () => {
      const app = await start();
      app.save().answer(409, TAKEN);
      document.body.dispatchEvent(event);
      await app.open();
      expect(app.state()).toEqual([]);
    });
  }

  it('moves to the banner when an outlet that does not clear its alerts is replaced', async () => {
    const app = await start();
    app.root.clears.set(false);
    app.save().answer(409, TAKEN);
    await app.settle();
    document.body.click();
    await app.open('Bob');
    expect(app.state().map(({ alertKey }) => alertKey)).toEqual(['global']);
  });
});
