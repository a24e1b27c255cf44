import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  linkedSignal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type Params, Router } from '@angular/router';
import { Actions, ofType } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import { debounceTime, Subject } from 'rxjs';
import { accountFeature } from '../account/state/account.reducer';
import { injectTranslator } from '../language/translate';
import { Icon } from '../shell/icon';
import { Preferences } from '../shell/preferences';
import { UsersPageActions } from './state/users.actions';
import { usersFeature } from './state/users.reducer';
import type { User } from './user';

const COLUMNS = [
  { name: 'name', label: 'Name' },
  { name: 'email', label: 'Email' },
  { name: 'createdAt', label: 'Joined' },
] as const;

/** The users table. Its inputs come from the URL's query, and its controls change only that. */
@Component({
  selector: 'demo-users-page',
  imports: [Icon],
  templateUrl: './users-page.html',
  styleUrl: './users-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UsersPage {
  readonly page = input(1, {
    transform: (page?: string) => Math.max(parseInt(page ?? '') || 1, 1),
  });
  readonly sort = input('', { transform: (sort?: string) => sort ?? 'createdAt:DESC' });
  readonly search = input('', { transform: (search?: string) => search ?? '' });

  private readonly store = inject(Store);
  private readonly router = inject(Router);
  private readonly language = inject(Preferences).language;
  private readonly account = this.store.selectSignal(accountFeature.selectUser);
  private readonly table = viewChild.required<ElementRef<HTMLElement>>('table');

  protected readonly t = injectTranslator();
  protected readonly users = this.store.selectSignal(usersFeature.selectRows);
  protected readonly meta = this.store.selectSignal(usersFeature.selectMeta);
  protected readonly total = this.store.selectSignal(usersFeature.selectTotal);
  protected readonly status = this.store.selectSignal(usersFeature.selectStatus);
  protected readonly columns = COLUMNS;
  protected readonly typed = new Subject<string>();
  /** What is in the search field, which runs ahead of the URL while the user types. */
  protected readonly draft = linkedSignal(this.search);
  protected readonly dates = computed(
    () => new Intl.DateTimeFormat(this.language(), { dateStyle: 'medium' }),
  );

  constructor() {
    this.store.dispatch(() =>
      UsersPageActions.queryChanged({
        query: { page: this.page(), sortBy: this.sort(), search: this.search().trim() },
      }),
    );
    this.typed
      .pipe(debounceTime(250), takeUntilDestroyed())
      .subscribe((search) => this.show({ search: search || null, page: null }, true));

    const pageInstead = this.store.selectSignal(usersFeature.selectPageInstead);
    effect(() => {
      if (pageInstead()) this.show({ page: pageInstead() }, true);
    });

    // The button that has focus is about to leave with its row.
    inject(Actions)
      .pipe(ofType(UsersPageActions.deleteClicked), takeUntilDestroyed())
      .subscribe(() => this.table().nativeElement.focus({ preventScroll: true }));
  }

  protected directionOf(column: string): 'ascending' | 'descending' | null {
    if (this.sort() === `${column}:ASC`) return 'ascending';
    return this.sort() === `${column}:DESC` ? 'descending' : null;
  }

  protected sortBy(column: string): void {
    const direction = this.directionOf(column) === 'ascending' ? 'DESC' : 'ASC';
    this.show({ sort: `${column}:${direction}`, page: null });
  }

  protected turnTo(page: number): void {
    if (page >= 1 && page <= (this.meta()?.totalPages ?? 0)) this.show({ page });
  }

  protected joined({ createdAt }: User): string {
    return this.dates().format(new Date(createdAt));
  }

  protected add(): void {
    this.store.dispatch(UsersPageActions.addClicked());
  }

  protected edit(user: User): void {
    this.store.dispatch(UsersPageActions.editClicked({ user }));
  }

  protected reload(): void {
    this.store.dispatch(UsersPageActions.reloadClicked());
    this.table().nativeElement.focus({ preventScroll: true });
  }

  protected remove(user: User, { detail }: MouseEvent): void {
    // By the second half of a double click, the next row has moved under the pointer.
    if (detail > 1) return;
    // The server refuses to delete one's own account, so there is nothing to undo.
    const isOwn = user.id === this.account()?.id;
    this.store.dispatch(UsersPageActions[isOwn ? 'deleteConfirmed' : 'deleteClicked']({ user }));
  }

  private show(queryParams: Params, replaceUrl = false): void {
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl });
  }
}
