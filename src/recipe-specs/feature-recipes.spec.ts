import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { provideRouter } from '@angular/router';
import { provideEffects } from '@ngrx/effects';
import { withHttpErrors } from 'ngrx-alerts';
import { DialogService } from 'ngrx-alerts/dialog';
import { selectInboxEntries, withInbox } from 'ngrx-alerts/inbox';
import { startProgress } from 'ngrx-alerts/progress';
import { Books } from '../spec-support/recipes/books';
import { EditNote } from '../spec-support/recipes/before-close';
import { keepsEdits } from '../spec-support/recipes/confirm-guard';
import { askFirst } from '../spec-support/recipes/confirm-on';
import * as fromAlert from '../spec-support/recipes/dialog-from-alert';
import * as inbox from '../spec-support/recipes/inbox';
import { source as pagedSource } from '../spec-support/recipes/inbox-pages';
import { source as userSource } from '../spec-support/recipes/inbox-user';
import { askForName } from '../spec-support/recipes/own-dialog';
import { hasOwnErrors } from '../spec-support/recipes/own-errors';
import * as progress from '../spec-support/recipes/progress';
import { SignUp } from '../spec-support/recipes/signal-form';
import { UserForm } from '../spec-support/recipes/user-form';
import { control, until } from '../spec-support/screen';
import { startApp } from '../spec-support/test-app';
import { startHttpApp } from '../app/failures/start-http-app.spec';

const dialog = () => until(() => document.querySelector<HTMLElement>('dialog[open]'));
const confirm = async () => [...(await dialog()).querySelectorAll('button')].at(-1)!.click();

describe('the recipe for', () => {
  it('a guard asks before edits are discarded', async () => {
    await startApp();
    const page = { dirty: () => true };
    const answer = TestBed.runInInjectionContext(() =>
      (keepsEdits as (each: unknown) => unknown)(page),
    );
    await confirm();
    expect(await answer).toBeTrue();
  });

  it('confirmOn dispatches after the answer', async () => {
    const app = await startApp({ storeModule: false, providers: [provideEffects({ askFirst })] });
    await app.dispatch(Books.deleteClicked({ title: 'Emma' }));
    await confirm();
    expect(
      await until(() => app.log.find(({ type }) => type === Books.deleteConfirmed.type)),
    ).toBeDefined();
  });

  it('a dialog of your own gives its result', async () => {
    await startApp();
    const name = askForName(TestBed.inject(DialogService), 'a.txt');
    (
      await until(() =>
        [...document.querySelectorAll('button')].find((each) => each.textContent === 'Rename'),
      )
    ).click();
    expect(await name).toBe('a.txt');
  });

  it('a dialog that asks before it closes keeps a note until the user agrees', async () => {
    await startApp();
    const ref = TestBed.inject(DialogService).open(EditNote);
    const field = await until(() => document.querySelector('dialog input'));
    field.dispatchEvent(new Event('input'));
    control('Close').click();
    const question = await until(() => document.querySelector('[role=alertdialog][open]'));
    expect(field.isConnected).toBeTrue();
    [...question.querySelectorAll('button')].at(-1)!.click();
    await ref.closed;
    expect(field.isConnected).toBeFalse();
  });

  it('a dialog from an alert opens it', async () => {
    const app = await startApp({ providers: fromAlert.providers });
    await app.dispatch(fromAlert.storageDown);
    (await until(() => document.querySelector<HTMLElement>('[data-action]'))).click();
    const opened = await dialog();
    expect(await until(() => opened.querySelector('p')?.textContent)).toContain('trust store');
  });

  for (const [root, alertKey, field] of [
    [UserForm, 'user', 'firstName'],
    [SignUp, 'signUp', 'email'],
  ] as const) {
    it(`the form "${alertKey}" marks the field that the server names`, async () => {
      const app = await startHttpApp({ root, features: [withHttpErrors()] });
      app.send('PUT /a', null, { alertKey }).answer(422, { errors: { [field]: ['is taken'] } });
      await app.settle();
      expect(document.querySelector('app-field-alert')!.textContent).toContain('is taken');
    });
  }

  it("keeping Save enabled tells the app's errors from the server's", () => {
    const name = new FormControl('', Validators.required);
    const form = new FormGroup({ name });
    expect(hasOwnErrors(form)).toBeTrue();
    name.setErrors({ server: ['is taken'] });
    expect(hasOwnErrors(form)).toBeFalse();
  });

  it('the progress bar draws a task', async () => {
    const providers = [...progress.providers, provideRouter([]), provideLocationMocks()];
    const app = await startHttpApp({ root: progress.App, providers, features: [withHttpErrors()] });
    await app.dispatch(startProgress({ id: 'import' }));
    expect(await until(() => document.querySelector('[role=progressbar]'))).toBeDefined();
  });

  it('the inbox has a bell, and asks its server', async () => {
    const app = await startHttpApp({
      root: inbox.TopBar,
      providers: inbox.providers,
      features: [withHttpErrors()],
    });
    await until(() => app.server.match(({ url }) => url.startsWith('/api/notifications')).length);
    expect(control('Inbox').localName).toBe('button');
  });

  it("a server's own pages reads its rows", async () => {
    const app = await startHttpApp({
      features: [withHttpErrors(), withInbox({ source: pagedSource })],
    });
    const request = await until(
      () =>
        app.server.match(
          ({ params, urlWithParams }) => /page=0/.test(urlWithParams) || params.has('page'),
        )[0],
    );
    const content = [{ id: 1, text: 'Hello', createdAt: 0, read: false }];
    app.inZone(() => request.flush({ content, last: true, totalElements: 1 }));
    expect((await until(() => app.store.selectSignal(selectInboxEntries)()[0])).text).toBe('Hello');
  });

  it("the inbox's user asks nothing while nobody is signed in", async () => {
    const app = await startHttpApp({
      features: [withHttpErrors(), withInbox({ source: userSource })],
    });
    await app.settle();
    expect(app.server.match(() => true)).toEqual([]);
  });
});
