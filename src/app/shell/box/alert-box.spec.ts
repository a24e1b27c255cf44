import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AlertBox, type AlertBoxType, AlertView } from 'ngrx-alerts';
import { boxes, control, shown } from '../../../spec-support/screen';

@Component({
  imports: [AlertBox, AlertView],
  template: `
    <input id="before" />
    <app-alert id="text" [type]="type()" text="<b>Text</b>" [(visible)]="visible" />
    <app-alert id="projected" type="info" dismissible="false" iconClass="fa fa-bell"
      ><u>Own</u></app-alert
    >
    <app-alert id="parts" dismissible="false"
      ><ng-template appAlertView="icon">★</ng-template></app-alert
    >
    <input id="after" />
  `,
})
class Host {
  type = signal<AlertBoxType>('danger');
  visible = signal(true);
}

describe('<app-alert> on its own, with no store', () => {
  let host: Host;
  const box = (id: string) => document.getElementById(id)!;

  beforeEach(() => {
    const fixture = TestBed.createComponent(Host);
    fixture.autoDetectChanges();
    host = fixture.componentInstance;
  });

  it('shows text as text, projected content, and a template for its own icon only', () => {
    expect(shown()).toEqual(['<b>Text</b>', 'Own', '★']);
    expect(box('parts').querySelector('svg')).toBeNull();
  });

  it('takes an icon class in place of its icon', () => {
    expect(box('projected').querySelector('i')?.className).toBe('fa fa-bell');
    expect(box('projected').querySelector('svg')).toBeNull();
  });

  it('closes and reopens through [(visible)]', () => {
    control('Close').click();
    TestBed.tick();
    expect([host.visible(), box('text').checkVisibility()]).toEqual([false, false]);
    host.visible.set(true);
    TestBed.tick();
    expect(boxes().length).toBe(3);
  });

  it('returns focus to where it came from when it is closed', () => {
    control('Close').focus();
    // A window in the background fires no focus events.
    control('Close').dispatchEvent(new FocusEvent('focus', { relatedTarget: box('before') }));
    control('Close').click();
    expect(document.activeElement).toBe(box('before'));
  });

  it('passes focus on to the next control when it came from nowhere', () => {
    control('Close').focus();
    control('Close').click();
    expect(document.activeElement).toBe(box('after'));
  });

  it('tells its type by role, words and shape, not by colour alone', () => {
    const looks = (['success', 'info', 'warning', 'danger', 'secondary'] as const).map((type) => {
      host.type.set(type);
      TestBed.tick();
      const icon = box('text').querySelector('[role=img]')!;
      return [
        `${box('text').dataset['type']} ${box('text').role} ${icon.ariaLabel}`,
        icon.querySelector('path')!.getAttribute('d'),
      ];
    });
    expect(looks.map(([words]) => words)).toEqual([
      'success status Success',
      'info status Information',
      'warning status Warning',
      'danger alert Error',
      'secondary status Information',
    ]);
    expect(new Set(looks.map(([, shape]) => shape)).size).toBe(4);
  });
});
