import { inject, Injectable, InjectionToken } from '@angular/core';
import { type AlertActionClick, type AlertFeature, withAlertActions } from 'ngrx-alerts';
import { warnUnknown } from '../state/warnings';
import { DIALOG_SIZES, type DialogSource } from './dialog.model';
import { DialogService } from './dialog.service';

const NAMED_DIALOGS = new InjectionToken<Record<string, DialogSource>[]>(
  ngDevMode ? 'withDialogs' : '',
);

/**
 * Registers the alert action `dialog`. It opens the component that `data-file` names, under the
 * translation of `data-title` and at the size in `data-size`.
 *
 * ```ts
 * provideAlerts(withDialogs({ 'cert-guidance': () => import('./cert-guidance') }));
 * ```
 */
export function withDialogs(dialogs: Record<string, DialogSource>): AlertFeature {
  return {
    ɵproviders: [
      { provide: NAMED_DIALOGS, useValue: dialogs, multi: true },
      ...withAlertActions({ dialog: (click) => inject(NamedDialogs).open(click) }).ɵproviders,
    ],
  };
}

@Injectable({ providedIn: 'root' })
class NamedDialogs {
  readonly #dialogs = inject(DialogService);
  // A Map, so that a name from markup such as "constructor" finds nothing.
  readonly #sources = new Map(inject(NAMED_DIALOGS).flatMap((each) => Object.entries(each)));
  /** The names that are loading or open. */
  readonly #busy = new Set<string>();

  open({ data }: AlertActionClick): void {
    const { file = '', title, size } = Object(data) as Partial<Record<string, string>>;
    const source = this.#sources.get(file);
    if (!source) {
      if (ngDevMode)
        warnUnknown('dialog', file, this.#sources.keys(), 'Add it with withDialogs().');
      return;
    }
    if (this.#busy.has(file)) return;
    const knownSize = DIALOG_SIZES.find((known) => known === size);
    if (ngDevMode && size && !knownSize)
      warnUnknown('dialog size', size, DIALOG_SIZES, 'Correct data-size.');
    this.#busy.add(file);
    void this.#dialogs
      .open(source, { title: title ? [title, []] : undefined, size: knownSize })
      .closed.then(() => this.#busy.delete(file));
  }
}
