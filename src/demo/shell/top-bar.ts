import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Store } from '@ngrx/store';
import { InboxButton } from 'ngrx-alerts/inbox';
import { TopBarActions } from '../account/state/account.actions';
import { accountFeature } from '../account/state/account.reducer';
import { injectTranslator } from '../language/translate';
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
  private readonly store = inject(Store);
  protected readonly t = injectTranslator();
  protected readonly menu = inject(Menu);
  protected readonly preferences = inject(Preferences);
  protected readonly user = this.store.selectSignal(accountFeature.selectUser);
  protected readonly isChecked = this.store.selectSignal(accountFeature.selectChecked);

  protected signOut(): void {
    this.store.dispatch(TopBarActions.signOutClicked());
  }
}
