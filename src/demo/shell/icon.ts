import { ChangeDetectionStrategy, Component, input } from '@angular/core';

const PATHS = {
  menu: 'M3 5h14M3 10h14M3 15h14',
  playground: 'M7 4.5v11l9-5.5z',
  users:
    'M8 3.5a3 3 0 100 6 3 3 0 000-6M2.5 16.5c0-5.5 11-5.5 11 0M13.5 4a3 3 0 010 5m2 3.5c1.3.7 2 2 2 4',
  inbox: 'M3 11l2.5-6.5h9L17 11v4.5H3zm0 0h4l1 2h4l1-2h4',
  hide: 'M10 5l-5 5 5 5m5.5-10l-5 5 5 5',
  moon: 'M16.5 11.8A7 7 0 018.2 3.5a7 7 0 108.3 8.3',
  sun: 'M10 7a3 3 0 100 6 3 3 0 000-6m0-5v1.5m0 13V18M2 10h1.5m13 0H18M4.3 4.3l1.1 1.1m9.2 9.2l1.1 1.1m0-11.4l-1.1 1.1m-9.2 9.2l-1.1 1.1',
  signIn: 'M12 3.5h4v13h-4M3.5 10H12M9 7l3 3-3 3',
  signOut: 'M8 3.5H4v13h4M8 10h8.5m-3-3l3 3-3 3',
  edit: 'M4 16l.7-3.5 9-9 2.8 2.8-9 9zm7.8-10.6l2.8 2.8',
  delete: 'M3.5 6h13M8 6V3.5h4V6M5 6l1 10.5h8L15 6',
  previous: 'M12.5 5l-5 5 5 5',
  next: 'M7.5 5l5 5-5 5',
  ascending: 'M10 15V5M6.5 8.5L10 5l3.5 3.5',
  descending: 'M10 5v10m-3.5-3.5L10 15l3.5-3.5',
};

@Component({
  selector: 'demo-icon',
  template: '<svg viewBox="0 0 20 20" aria-hidden="true"><path [attr.d]="paths[name()]" /></svg>',
  styles: `
    :host {
      flex: none;
      width: 1.25rem;
    }

    svg {
      display: block;
      fill: none;
      stroke: currentColor;
      stroke-width: 1.6;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly name = input.required<keyof typeof PATHS>();

  protected readonly paths = PATHS;
}
