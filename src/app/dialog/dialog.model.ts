import type { Injector, Type } from '@angular/core';
import type { AlertText } from 'ngrx-alerts';
import type { Observable } from 'rxjs';

export const DIALOG_SIZES = ['sm', 'md', 'lg', 'xl'] as const;

/** A component, or a function that imports it or a module that has it as default export. */
export type DialogSource =
  Type<unknown> | (() => Promise<Type<unknown> | { default: Type<unknown> }>);

/** How `DialogService.open` shows its content. */
export interface DialogOptions {
  /** The heading, which also names the dialog for screen readers. */
  title?: AlertText;
  /** The width. Default: `md`. */
  size?: 'sm' | 'md' | 'lg' | 'xl';
  /** A component's inputs, or a template's variables. */
  inputs?: Record<string, unknown>;
  /** `start` and `end` make a full-height side panel. Default: `center`. */
  placement?: 'center' | 'start' | 'end';
  /** What covers the page behind. Default: `dim-dark`. */
  backdrop?: 'dim-dark' | 'dim-light' | 'transparent';
  /** Gives the content the providers of a route or a component. Default: the root injector. */
  injector?: Injector;
}

/** The question that `DialogService.confirm` asks. All of it is text. */
export interface ConfirmOptions {
  /** Default: "Are you sure?" */
  title?: AlertText;
  /** Line breaks are kept. */
  text?: AlertText;
  /** Default: "Confirm". */
  confirmLabel?: AlertText;
  /** Default: "Cancel". */
  cancelLabel?: AlertText;
  /** Colours the confirm button as a warning, and starts focus on Cancel. */
  danger?: boolean;
  /** The work to confirm. The dialog stays open and busy until that ends, and shows its failure. */
  onConfirm?: () => PromiseLike<unknown> | Observable<unknown> | void;
}

/** Says whether the user may close a dialog. */
export type CloseGuard = () => boolean | PromiseLike<boolean> | Observable<boolean>;

/**
 * A handle on one dialog. `DialogService.open` returns it, and the content can inject it.
 *
 * ```ts
 * inject<DialogRef<string>>(DialogRef).close('New name');
 * ```
 */
export abstract class DialogRef<Result = unknown> {
  /** The result, or `undefined` when the dialog left in any other way. It never rejects. */
  abstract readonly closed: Promise<Result | undefined>;
  /** Closes the dialog. Only the first call counts. */
  abstract close(result?: Result): void;
  /** Lets `guard` refuse or delay Escape, the backdrop, Close and Back. `close()` does not ask it. */
  abstract beforeClose(guard: CloseGuard): void;
}

export const DIALOG_LABELS = {
  /** Names a dialog that has no title. */
  dialogUntitled: 'Dialog',
  /** The title of a confirmation that was given none. */
  dialogQuestion: 'Are you sure?',
  /** A confirmation's yes. */
  dialogConfirm: 'Confirm',
  /** A confirmation's no. */
  dialogCancel: 'Cancel',
  /** The alert for a dialog whose code did not load. */
  dialogNotLoaded: 'The dialog could not be loaded. Check your connection, and reload the page.',
  /** That alert's button. */
  dialogReload: 'Reload',
};

/** The built-in strings of dialogs. */
export type DialogLabels = { [Name in keyof typeof DIALOG_LABELS]: AlertText };

declare global {
  interface NgrxAlertsEntryLabels {
    dialog: DialogLabels;
  }
}
