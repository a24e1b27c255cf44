import { effect, inject } from '@angular/core';
import { GLOBAL, type StoredAlert, TOAST } from '../../state/alert.model';
import { AlertTexts } from '../../texts/alert-texts';
import { AlertActions } from '../outlet/alert-actions';
import { Outlets } from '../outlet/outlets';
import { Page } from '../page/page';
import { AlertStore } from '../store/alert-store';

/** More would cover a phone's screen, since nothing here times out. */
const LIMIT = 3;

/**
 * Shows alerts as plain text with their buttons, while the runtime is late or cannot be fetched. It
 * needs an injection context, and gives the function that removes it. A component would be larger.
 */
export function showFallback(): () => void {
  const page = inject(Page);
  const store = inject(AlertStore);
  const outlets = inject(Outlets);
  const actions = inject(AlertActions);
  const texts = inject(AlertTexts);
  const label = texts.words();
  const { document, hasLayout } = page;
  let rows = new Map<string, HTMLElement>();

  // A CSP that forbids inline styles still allows `cssText`.
  const create = (name: string, cssText: string, properties?: object): HTMLElement => {
    const element = document.createElement(name);
    element.style.cssText = cssText;
    return Object.assign(element, properties);
  };
  const box = create(
    'app-alerts-fallback',
    'inset:0 0 auto auto;width:min(24rem,100%);max-height:100%;padding:0;border:0;background:none',
    { popover: 'manual' },
  );

  const createRow = (
    { id, actions: buttons = [], dismissible }: StoredAlert,
    textContent: string,
  ): HTMLElement => {
    const row = create(
      'div',
      'margin:1rem;padding:.75rem 1rem;border:1px solid;border-radius:10px;background:Canvas',
    );
    const addButton = (textContent: string, press: () => void): void =>
      row.append(
        create('button', 'margin:.5rem .25rem 0 0;min-height:28px', {
          type: 'button',
          textContent,
          // The next alert's button is under the second half of a double click.
          onclick: ({ detail }: MouseEvent) => detail === 2 || press(),
        }),
      );
    row.append(
      create('div', 'white-space:pre-line;overflow-wrap:anywhere', { role: 'alert', textContent }),
    );
    for (const button of buttons)
      addButton(texts.text(button.label), () => actions.pressButton(id, button));
    if (dismissible !== false) addButton(label('close'), () => actions.close(id, 'dismissed'));
    return box.appendChild(row);
  };

  const drawing = effect(() => {
    const keys = [GLOBAL, TOAST, ...outlets.all().map(({ key }) => key)];
    const before = rows;
    rows = new Map();
    for (const alert of store
      .alerts()
      .filter(({ alertKey }) => keys.includes(alertKey))
      .slice(0, LIMIT)
      .reverse()) {
      const lines = [texts.text(alert.title), ...texts.linesOf(alert)].filter(Boolean);
      const words = `${label(alert.alertType)}: ${lines.join('\n')}`;
      // A new row is read out, so one stays for as long as it says and does the same.
      const key = JSON.stringify([alert.id, words, alert.actions]);
      rows.set(key, before.get(key) ?? createRow(alert, words));
      // The runtime must not announce the same words again.
      Object.assign(store.lives.find(alert.id) ?? {}, { announced: alert });
      page.afterRender(() => store.lives.drawn.next(alert.id));
    }
    before.forEach((row, key) => rows.has(key) || row.remove());
  });

  // What is outside a modal takes no click, and no screen reader hears it.
  const place = (): void => {
    const modals = hasLayout
      ? [...document.querySelectorAll('dialog:modal,[aria-modal=true]')]
      : [];
    const parent = modals.filter((modal) => modal.checkVisibility()).pop() ?? document.body;
    if (box.parentNode !== parent) parent.appendChild(box).showPopover?.();
  };
  const changes = page.outsideZone(() => new MutationObserver(place));
  changes.observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ['open', 'aria-modal'],
  });
  place();
  // The toasts that a server has drawn would show twice.
  document.querySelector('app-alerts-layer[data-server-rendered]')?.remove();

  return () => {
    drawing.destroy();
    changes.disconnect();
    box.remove();
  };
}
