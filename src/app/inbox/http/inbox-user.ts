import {
  computed,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { ɵAlertStore, ɵwarn } from 'ngrx-alerts';
import {
  distinctUntilChanged,
  filter,
  finalize,
  map,
  merge,
  type Observable,
  startWith,
  Subject,
  switchMap,
} from 'rxjs';
import { orElse } from '../../state/read-values';
import { REPLACED } from '../source/inbox-source';

/**
 * Whose notifications this tab lists: the user that the app names, or else the first one that the
 * server does. All tabs send one cookie, so a sign-in in another can replace that user unnoticed.
 */
export class InboxUser {
  id: string | null = null;
  isNamedByApp = false;
  /** Whether the server has answered for someone else. */
  isReplaced = false;
  readonly #replaced$ = new Subject<string>();

  constructor(private readonly option: () => string | number | null | undefined = () => null) {}

  /** Emits a new value when the user changes or is replaced. It needs an injection context. */
  logins(): Observable<string | null> {
    const store = inject(ɵAlertStore);
    const injector = createEnvironmentInjector([], inject(EnvironmentInjector));
    // It may throw, as `auth.user!.id` does between a sign-out and `disconnectInbox()`.
    const ask = (): string | null =>
      orElse(() => runInInjectionContext(injector, this.option)?.toString() ?? null, null);

    // The option may read no signal, so it is also asked after each action.
    return merge(toObservable(computed(ask), { injector }), store.steps$).pipe(
      filter(() => !store.replayed),
      startWith(null),
      map(ask),
      distinctUntilChanged(),
      switchMap((id) => {
        this.id = id;
        this.isNamedByApp = id !== null;
        this.isReplaced = false;
        return this.#replaced$.pipe(startWith(id));
      }),
      finalize(() => injector.destroy()),
    );
  }

  /** Tells whether an answer is for this user. One that is not stops the inbox. */
  accepts(headers: { get(name: string): string | null }): boolean {
    const named = headers.get('X-Inbox-User');
    this.id ??= named;
    if (named !== null && named !== this.id && !this.isReplaced) {
      if (ngDevMode) ɵwarn(`The inbox's user is "${this.id}", but "${named}" is signed in.`);
      this.isReplaced = true;
      this.#replaced$.next(REPLACED);
    }
    return !this.isReplaced;
  }
}
