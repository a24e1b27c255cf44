import {
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  input,
  type OnInit,
  TemplateRef,
  type Type,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { ɵAlertTexts } from 'ngrx-alerts';
import type { DialogHandle } from './dialog-handle';
import { DIALOG_LABELS, type DialogOptions, DialogRef } from './dialog.model';

export type DialogContent = Type<unknown> | TemplateRef<unknown>;

export interface FrameOptions extends DialogOptions {
  role?: 'alertdialog';
  describedBy?: string;
}

/**
 * The `<dialog>` around some content, with its title and its close button. The content may not be
 * OnPush, so neither is the frame. It names no strategy, since Angular 19 and 20 cannot link `Eager`,
 * and Angular 22 keeps the default of the version that built the package.
 */
// eslint-disable-next-line @angular-eslint/prefer-on-push-component-change-detection
@Component({
  selector: 'dialog[appDialog]',
  template: `
    <div class="alerts-dialog-scroller">
      <div class="alerts-dialog-header">
        @if (title()) {
          <h2>{{ title() }}</h2>
        }
        <button
          type="button"
          class="alerts-close"
          [attr.aria-label]="label('close')"
          (click)="ref.dismiss()"
        >
          <svg viewBox="0 0 20 20" aria-hidden="true"><path d="M5 5l10 10m0-10L5 15" /></svg>
        </button>
      </div>
      <div class="alerts-dialog-body"><ng-container #body /></div>
    </div>
  `,
  styleUrls: ['../shell/box/theme.css', './dialog-frame.css'],
  encapsulation: ViewEncapsulation.None,
  host: {
    class: 'alerts-theme alerts-dialog',
    '[attr.role]': 'options().role',
    '[attr.aria-label]': 'title() || label("dialogUntitled")',
    '[attr.aria-describedby]': 'options().describedBy',
    '[attr.data-size]': 'options().size ?? "md"',
    '[attr.data-placement]': 'options().placement ?? "center"',
    '[attr.data-backdrop]': 'options().backdrop ?? "dim-dark"',
  },
})
export class DialogFrame implements OnInit {
  readonly content = input.required<DialogContent>();
  readonly options = input.required<FrameOptions>();

  readonly #injector = inject(Injector);
  readonly #texts = inject(ɵAlertTexts);
  private readonly body = viewChild.required('body', { read: ViewContainerRef });
  protected readonly element = inject<ElementRef<HTMLDialogElement>>(ElementRef).nativeElement;
  protected readonly ref = inject(DialogRef) as DialogHandle;
  protected readonly label = this.#texts.words(DIALOG_LABELS);
  protected readonly title = computed(() => this.#texts.text(this.options().title));

  constructor() {
    // A click beside the dialog may be a slip, and must not discard what the user has entered.
    let isFilledIn = false;
    this.element.addEventListener('input', ({ target }) => {
      isFilledIn ||= (target as Element).matches('form *, textarea, input:not([type=search])');
    });
    watchBackdrop(this.element, () => (isFilledIn && !this.ref.isGuarded) || this.ref.dismiss());
  }

  ngOnInit(): void {
    const [injector, ref] = [this.#injector, this.ref];
    const content = this.content();
    const { inputs = {} } = this.options();
    if (content instanceof TemplateRef) {
      this.body().createEmbeddedView(content, { ...inputs, $implicit: ref }, { injector });
      return;
    }
    const component = this.body().createComponent(content);
    for (const [name, value] of Object.entries(inputs)) component.setInput(name, value);
  }
}

/**
 * Reports a click that both starts and ends on the backdrop. The dialog's children cover its box,
 * so an event that has the dialog itself as its target is on the backdrop.
 */
function watchBackdrop(dialog: HTMLElement, clicked: () => void): void {
  let onBackdrop = false;
  const listen = (type: 'mousedown' | 'mouseup' | 'click', on: (event: MouseEvent) => void): void =>
    dialog.addEventListener(type, on, true);

  listen('mousedown', (event) => {
    onBackdrop = event.target === dialog;
    // Focus stays where it is.
    if (onBackdrop) event.preventDefault();
  });
  listen('mouseup', ({ target }) => (onBackdrop &&= target === dialog));
  listen('click', ({ target }) => {
    if (onBackdrop && target === dialog) clicked();
  });
}
