/** Who handles the clicks in a message. */
export interface DataKeeper {
  /** The `data-*` values that each element of a message was written with. */
  readonly withheld: WeakMap<Element, DOMStringMap>;
  handles(action: string): boolean;
}

/**
 * Takes the `data-*` attributes off a message's elements, where Bootstrap, htmx and their like would
 * obey them. `data-action` stays to mark a control, with its value only if that is meant for us.
 */
export function withholdData(message: ParentNode, keeper: DataKeeper): void {
  for (const element of message.querySelectorAll<HTMLElement>('*')) {
    const data = { ...element.dataset };
    keeper.withheld.set(element, data);
    for (const name of element.getAttributeNames()) {
      if (name.startsWith('data-')) element.removeAttribute(name);
    }
    const { action } = data;
    if (action !== undefined) {
      element.setAttribute('data-action', keeper.handles(action) ? action : '');
    }
  }
}
