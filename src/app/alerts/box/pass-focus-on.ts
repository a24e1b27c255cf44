/** Takes focus out of a box that closes: back to where it came from, or else to a control nearby. */
export function passFocusOn(box: Element, cameFrom: EventTarget | null): void {
  const root = box.getRootNode() as Document | ShadowRoot;
  const controls = [...root.querySelectorAll('a,button,input,select,textarea,[tabindex="0"]')];
  const index = controls.indexOf(root.activeElement!);
  const candidates = [cameFrom, ...controls.splice(index), ...controls.reverse()];
  // Only the browser knows what is hidden, disabled or inert, so each is tried in turn.
  for (const candidate of candidates as (HTMLElement | null)[]) {
    if (box.contains(root.activeElement)) candidate?.focus({ preventScroll: true });
  }
}
