import { Component } from '@angular/core';
import { AlertView, updateAlert, withAlertActions, withAlertConfig } from 'ngrx-alerts';
import { DevtoolsExtension } from '../../../spec-support/devtools-extension';
import { useFakeTime } from '../../../spec-support/fake-time';
import { rows } from '../../../spec-support/numbered-alerts';
import { boxes, control, shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';

const TOAST = { alertKey: 'toast' };

@Component({
  imports: [AlertView],
  template: '<ng-template appAlertView="reply">Reply <input /></ng-template>',
})
class Replies {}

describe('a toast that holds typed input', () => {
  async function startTyping() {
    const app = await startApp({ root: Replies, features: [withAlertConfig({ limit: 2 })] });
    const time = useFakeTime(app);
    await app.raise({ id: 'a', view: 'reply', text: 'Sent', duration: 5000, ...TOAST });
    const field = boxes()[0].querySelector('input')!;
    const type = (value: string) => {
      field.value = value;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    };
    type('On my way');
    return { app, time, field, type };
  }

  it('is not pushed out by newer ones, and does not time out', async () => {
    const { app, time, field } = await startTyping();
    await app.raise(...rows(4, TOAST));
    await time.pass(60_000);
    expect(shown()).toEqual(['Row 4', 'Row 3', 'Reply']);
    expect(boxes()[2].querySelector('input')).toBe(field);
  });

  it('counts down again once the field is empty', async () => {
    const { time, type } = await startTyping();
    await time.pass(60_000);
    expect(shown()).toEqual(['Reply']);
    type('');
    await time.pass(5100);
    expect(shown()).toEqual([]);
  });

  it('counts down again once the field is gone', async () => {
    const { app, time } = await startTyping();
    await time.pass(60_000);
    await app.dispatch(updateAlert({ id: 'a', changes: { view: null } }));
    expect(shown()).toEqual(['Sent']);
    await time.pass(5100);
    expect(shown()).toEqual([]);
  });
});

describe('a toast that repeats', () => {
  it('comes to the front from past the limit, and keeps its place when it is in view', async () => {
    const app = await startApp({ features: [withAlertConfig({ limit: 2 })] });
    const [first, second, third, fourth] = rows(4, TOAST);
    await app.raise(first, second, third);
    await app.raise(second);
    expect(shown()).toEqual(['Row 3', '×2 Row 2']);
    await app.raise(first);
    expect(shown()).toEqual(['×2 Row 1', 'Row 3']);
    await app.raise(fourth);
    expect(shown()).toEqual(['Row 4', '×2 Row 1']);
  });
});

describe('while DevTools shows the past', () => {
  it("an alert's buttons do nothing, and work again in the present", async () => {
    const devtools = new DevtoolsExtension();
    const resend = jasmine.createSpy();
    const app = await startApp({
      features: [withAlertActions({ resend })],
      providers: [devtools.providers],
    });
    devtools.open();
    await app.raise({ text: 'Deleted', actions: [{ label: 'Undo', name: 'resend' }], ...TOAST });
    await app.dispatch({ type: '[Spec] Later' });
    devtools.jumpToAction(devtools.lastId() - 1);
    await app.settle();
    control('Undo').click();
    control('Close').click();
    expect([app.log.length, resend.calls.count()]).toEqual([2, 0]);

    devtools.jumpToPresent();
    await app.settle();
    control('Undo').click();
    expect([app.state().length, resend.calls.count()]).toEqual([0, 1]);
  });

  it("a view's AlertRef does nothing", async () => {
    @Component({
      imports: [AlertView],
      template: `<ng-template appAlertView="own" let-ref="ref">
        <button (click)="ref.update({ text: 'Changed' }); ref.dismiss()">Later</button>
      </ng-template>`,
    })
    class Views {}
    const devtools = new DevtoolsExtension();
    const app = await startApp({ root: Views, providers: [devtools.providers] });
    devtools.open();
    await app.raise({ text: 'Invited', view: 'own', ...TOAST });
    await app.dispatch({ type: '[Spec] Later' });
    devtools.jumpToAction(devtools.lastId() - 1);
    await app.settle();
    control('Later').click();
    expect(app.log.length).toBe(2);
  });
});
