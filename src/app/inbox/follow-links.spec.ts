import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import type { InboxEvent } from 'ngrx-alerts/inbox';
import { BehaviorSubject, of } from 'rxjs';
import { notification, startInbox } from '../../spec-support/inbox-app';
import { shown, until } from '../../spec-support/screen';

async function receive(more: object) {
  const events = new BehaviorSubject<InboxEvent>('connected');
  const setRead = jasmine.createSpy().and.returnValue(of(null));
  const load = () => of({ notifications: [], next: null });
  const source = { load, setRead, readAll: setRead, remove: setRead, watch: () => events };
  const providers = [provideRouter([{ path: '**', children: [] }]), provideLocationMocks()];
  const app = await startInbox({ source }, { providers });
  events.next(notification(1, more));
  await until(() => app.entries().length && shown().length);
  await app.settle();
  return { ...app, setRead };
}

describe("a notification's link", () => {
  for (const place of ['app-inbox', 'app-alerts-layer']) {
    it(`in ${place} leads there by the router, and marks it read`, async () => {
      const app = await receive({ link: '/users/7?a=1&b="2"', title: '<b>Ada</b> & co' });
      const link = await until(() => document.querySelector<HTMLElement>(`${place} a`));
      expect(link.textContent).toBe('<b>Ada</b> & co');
      link.click();
      await until(() => app.setRead.calls.count());
      await app.settle();
      expect(TestBed.inject(Router).url).toBe('/users/7?a=1&b=%222%22');
      expect(app.setRead).toHaveBeenCalledOnceWith('1', true);
      expect([app.unread(), app.state()]).toEqual([0, []]);
    });
  }

  it('closes the panel, also if only the query changes', async () => {
    await receive({ link: '/?user=7' });
    document.querySelector<HTMLElement>('app-inbox-button button')!.click();
    (await until(() => document.querySelector<HTMLElement>('dialog app-inbox a'))).click();
    await until(() => !document.querySelector('dialog'));
    await until(() => TestBed.inject(Router).url !== '/');
    expect(TestBed.inject(Router).url).toBe('/?user=7');
  });

  for (const link of [
    'javascript:alert(1)',
    ' Java\nScript:alert(1)',
    'data:,x',
    'mailto:a@b',
    { href: '/a' },
    '',
  ]) {
    it(`is none if it is ${JSON.stringify(link)}`, async () => {
      const app = await receive({ link });
      expect([app.entries()[0].link, shown()]).toEqual([undefined, ['Note 1']]);
      expect(document.querySelector('app-inbox a')).toBeNull();
    });
  }
});
