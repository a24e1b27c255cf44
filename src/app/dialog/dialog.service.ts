import {
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  NgZone,
  TemplateRef,
  untracked,
} from '@angular/core';
import { AlertService, TOAST, ɵloadComponent, ɵPage, ɵRuntimeLoader, ɵwarn } from 'ngrx-alerts';
import { labelText } from '../texts/compose-text';
import { ConfirmQuestion } from './confirm-question';
import type { DialogContent, FrameOptions } from './dialog-frame';
import { DialogHandle } from './dialog-handle';
import { DialogStack } from './dialog-stack';
import {
  type ConfirmOptions,
  DIALOG_LABELS,
  type DialogOptions,
  type DialogRef,
  type DialogSource,
} from './dialog.model';
import { injectPageChanges } from './page-changes';

/**
 * Opens modal dialogs and side panels. It needs no provider, store or router.
 *
 * ```ts
 * if (await dialogs.confirm({ title: 'Delete this file?', danger: true })) this.remove();
 * ```
 */
@Injectable({ providedIn: 'root' })
export class DialogService {
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #page = inject(ɵPage);
  readonly #stack = inject(DialogStack);
  readonly #onPageChange = injectPageChanges();
  readonly #unsettled = new Set<Pick<DialogRef<never>, 'close'>>();
  #questions = 0;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#unsettled.forEach((ref) => ref.close()));
  }

  /**
   * Opens a component, a lazy import or a template. A template gets the `DialogRef` as its
   * implicit variable. On the server nothing opens, and `closed` gives `undefined`.
   */
  open<Result = unknown>(
    content: DialogSource | TemplateRef<unknown>,
    options: DialogOptions = {},
  ): DialogRef<Result> {
    return this.#present(content, options);
  }

  /** Asks a question. Gives `true` for the confirm button, and `false` for any other way out. */
  async confirm(question: ConfirmOptions = {}): Promise<boolean> {
    const textId = `alerts-question-${++this.#questions}`;
    const answer = await this.#present(ConfirmQuestion, {
      title: question.title ?? labelText(DIALOG_LABELS, 'dialogQuestion'),
      size: 'sm',
      inputs: { question, textId },
      role: 'alertdialog',
      describedBy: textId,
    }).closed;
    return answer === true;
  }

  #present<Result>(
    source: DialogSource | TemplateRef<unknown>,
    options: FrameOptions,
  ): DialogRef<Result> {
    let remove: (() => Promise<void>) | undefined;
    const report = (error: unknown): void => this.#injector.get(ErrorHandler).handleError(error);
    const ref = new DialogHandle<Result>((removed) => {
      this.#unsettled.delete(ref);
      stopFollowing();
      this.#zone.run(() => void Promise.resolve(remove?.()).finally(removed));
    }, report);
    const dismiss = (): void => this.#zone.run(() => void ref.dismiss());
    const stopFollowing = this.#onPageChange({
      // A question has nothing to lose, and may be what the router's guard waits for.
      popped: options.role && dismiss,
      wentBack: dismiss,
      left: () => ref.close(),
    });
    this.#unsettled.add(ref);

    const show = (content: DialogContent): void => {
      if (!ref.isOpen) return;
      try {
        // The caller may be an effect, or outside the zone.
        remove = this.#zone.run(() =>
          untracked(() => this.#stack.show(content, options, ref as DialogHandle)),
        );
        // The content closed itself while it was created.
        if (!ref.isOpen) void remove();
      } catch (error) {
        ref.close();
        report(error);
      }
    };

    const content =
      this.#page.isBrowser && (source instanceof TemplateRef ? source : ɵloadComponent(source));
    if (!content) ref.close();
    else if (!('then' in content)) show(content);
    else {
      content.then(show, (error: unknown) => {
        if (ref.isOpen) this.#reportNotLoaded(error);
        ref.close();
      });
    }
    return ref;
  }

  #reportNotLoaded(error: unknown): void {
    if (!this.#injector.get(ɵRuntimeLoader).store) {
      this.#injector.get(ErrorHandler).handleError(error);
      return;
    }
    if (ngDevMode) ɵwarn('A dialog did not load:', error);
    // A toast, since the banner may be behind another dialog. A reload, since browsers remember
    // a failed import, and a new release may have replaced the chunk.
    this.#injector
      .get(AlertService)
      .error(labelText(DIALOG_LABELS, 'dialogNotLoaded'), {
        alertKey: TOAST,
        actions: [{ label: labelText(DIALOG_LABELS, 'dialogReload') }],
      })
      .action$.subscribe(() => this.#page.document.location.reload());
  }
}
