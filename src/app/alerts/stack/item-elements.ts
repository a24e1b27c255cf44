// The element's name finds an item, because a message can imitate any class or data attribute.
const ITEM = 'app-alert-item';

/** Anything in an alert that has its own use for a click or a drag. */
export const CONTROL =
  'a,button,input,select,textarea,label,summary,[data-action],[contenteditable]';

/** The item of `stack` that holds `target`, also when a view in between has an outlet of its own. */
export function itemOf(stack: Element, target?: EventTarget | null): HTMLElement | undefined {
  const item = (target as Element | null)?.closest?.<HTMLElement>(ITEM);
  return item?.parentNode === stack ? item : undefined;
}

export function alertIdOf(item: HTMLElement | undefined): string | undefined {
  return item?.dataset['alertId'];
}

/** The items of `stack` that are not on their way out. */
export function openItems(stack: Element): HTMLElement[] {
  return [...stack.querySelectorAll<HTMLElement>(`:scope > ${ITEM}:not([inert])`)];
}

export function holdsSelection(item: HTMLElement): boolean {
  // In Chromium, only a shadow root itself knows what is selected in it.
  const root = item.getRootNode() as Partial<Document>;
  const selection = root.getSelection?.() ?? getSelection();
  return !!selection && !selection.isCollapsed && item.contains(selection.anchorNode);
}
