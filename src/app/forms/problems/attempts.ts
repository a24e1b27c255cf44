import {
  afterNextRender,
  DestroyRef,
  inject,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { ɵPage, ɵRuntimeLoader, ɵSentRequests } from 'ngrx-alerts';
import { isTabbable } from 'tabbable';
import { activeElement, ANY_DISPLAY } from '../page/focus';

/** One try at sending a form. */
export interface Attempt<Snapshot> {
  /** The form as it was sent. */
  sent?: Snapshot;
  /** Whether the user asked for it. */
  byUser: boolean;
  /** Whether they have also stayed where they did. */
  isAwaited: boolean;
}

interface Submit<Snapshot> {
  sent?: Snapshot;
  focused: Element | null;
  /** The count of `input` events until then. */
  inputs: number;
  /** The first request that followed. */
  request?: { hasSucceeded?: boolean };
}

/** Remembers a form as it was at each submit and request. It needs an injection context. */
export class Attempts<Snapshot> {
  readonly #page = inject(ɵPage);
  readonly #loader = inject(ɵRuntimeLoader);
  readonly #requests = new WeakMap<object, { sent: Snapshot; submit?: Submit<Snapshot> }>();
  /** The latest submit that has had no answer. */
  #submit?: Submit<Snapshot>;
  /** Set during a click on a button, for a form that is sent with no `submit` event. */
  #press?: Submit<Snapshot>;
  #inputs = 0;

  constructor(
    private readonly host: HTMLElement,
    private readonly snapshot: () => Snapshot,
  ) {
    if (!this.#page.isBrowser) return;
    const injector = inject(Injector);
    // By then the host is in its document or shadow root, which a `submit` event does not leave.
    afterNextRender(() => runInInjectionContext(injector, () => this.#listen(host.getRootNode())));

    const subscription = inject(ɵSentRequests).sent$.subscribe((request) => {
      const submit = this.#press ?? this.#openSubmit();
      if (submit) submit.request ??= request;
      this.#requests.set(request, { sent: snapshot(), submit });
    });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  /** The attempt that this alert answers. */
  behind(alertId: string): Attempt<Snapshot> {
    const failed = this.#loader.runtime()?.failures.requestOf(alertId);
    const request = failed && this.#requests.get(failed);
    const submit = request ? request.submit : this.#openSubmit();
    // Later, since the app may put its own alert in the place of this one, in the same task.
    queueMicrotask(() => {
      if (this.#submit === submit) this.#submit = undefined;
    });
    return {
      sent: (request ?? submit)?.sent,
      byUser: !!submit,
      isAwaited: !!submit && !this.#hasMovedOn(submit),
    };
  }

  /** For a sign that the latest submit went well, after which an error is about the form as it is. */
  succeed(): void {
    this.#submit = undefined;
  }

  #openSubmit(): Submit<Snapshot> | undefined {
    const submit = this.#submit;
    // The app may still turn the answer down, unless the user has gone on since.
    if (submit?.request?.hasSucceeded && submit.inputs !== this.#inputs) this.succeed();
    return this.#submit;
  }

  #hasMovedOn({ focused, inputs }: Submit<Snapshot>): boolean {
    const active = activeElement(this.#page.document);
    return (
      inputs !== this.#inputs || (active !== focused && !!active && isTabbable(active, ANY_DISPLAY))
    );
  }

  #listen(root: Node): void {
    const page = this.#page;
    const begin = (): Submit<Snapshot> => ({
      focused: activeElement(page.document),
      inputs: this.#inputs,
    });
    const isOurs = ({ target }: Event): boolean => target === (this.host.closest('form') ?? target);
    const beforeSubmit = (event: Event): void => {
      if (isOurs(event)) [this.#submit, this.#press] = [begin(), undefined];
    };
    // After the form's own listener, in which `updateOn: 'submit'` hands its values over.
    const afterSubmit = (event: Event): void => {
      if (isOurs(event) && this.#submit) this.#submit.sent = this.snapshot();
    };
    const beforeClick = ({ target }: Event): void => {
      if (!(target as Element).closest?.('button, [role=button], input[type=button]')) return;
      this.#press = begin();
      page.after(0, () => (this.#press = undefined));
    };
    page.listen(root, 'submit', beforeSubmit, true);
    page.listen(root, 'submit', afterSubmit);
    page.listen(root, 'click', beforeClick, true);
    page.listen(root, 'input', () => this.#inputs++, true);
  }
}
