import { ChangeDetectionStrategy, Component, ElementRef, inject } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { injectTranslator } from '../language/translate';
import { Icon } from './icon';
import { Menu } from './menu';

const LINKS = [
  { path: '/', label: 'Playground', icon: 'playground' },
  { path: '/users', label: 'Users', icon: 'users' },
  { path: '/inbox', label: 'Inbox', icon: 'inbox' },
] as const;

@Component({
  selector: 'demo-side-nav',
  imports: [Icon, RouterLink, RouterLinkActive],
  template: `
    <nav id="menu" [attr.aria-label]="t('Menu')">
      @for (link of links; track link.path) {
        <a
          routerLinkActive
          ariaCurrentWhenActive="page"
          [routerLink]="link.path"
          [routerLinkActiveOptions]="samePath"
          [title]="t(link.label)"
          (click)="menu.uncoverPage()"
        >
          <demo-icon [name]="link.icon" /><span>{{ t(link.label) }}</span>
        </a>
      }
      <button type="button" [title]="t('Hide menu')" (click)="menu.close()">
        <demo-icon name="hide" /><span>{{ t('Hide menu') }}</span>
      </button>
    </nav>
  `,
  styleUrl: './side-nav.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    '[attr.data-state]': 'menu.state()',
    '(keydown.escape)': 'menu.close()',
    '(document:pointerdown)': 'closeIfOutside($event)',
  },
})
export class SideNav {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly t = injectTranslator();
  protected readonly menu = inject(Menu);
  protected readonly links = LINKS;
  protected readonly samePath = {
    paths: 'exact',
    queryParams: 'ignored',
    matrixParams: 'ignored',
    fragment: 'ignored',
  } as const;

  protected closeIfOutside(event: Event): void {
    const target = event.target as Element;
    if (!this.element.contains(target) && !target.closest('#menu-button')) this.menu.uncoverPage();
  }
}
