import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { InboxButton } from 'ngrx-alerts/inbox';
import { Session } from '../account/session';
import { injectTranslator } from '../translations';
import { Icon } from './icon';
import { Menu } from './menu';
import { Preferences } from './preferences';

@Component({
  selector: 'demo-top-bar',
  imports: [Icon, InboxButton, RouterLink],
  templateUrl: './top-bar.html',
  styleUrl: './top-bar.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'banner' },
})
export class TopBar {
  protected readonly t = injectTranslator();
  protected readonly menu = inject(Menu);
  protected readonly preferences = inject(Preferences);
  protected readonly session = inject(Session);
}
