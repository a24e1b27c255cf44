import { pathOf } from '../foreground';

type Movable = Element & { moveBefore?(node: Node, before: Node | null): void };

const SLOT = 'app-alerts-layer';
/** These can be fullscreen, but draw no children. */
const CHILDLESS = 'video,canvas,iframe,img,svg';
/** Longer than any entrance, in ms. */
const PAST_THE_ENTRANCE = 1000;

/**
 * Gives the function that puts the layer inside an element, or else back in the body, and tells
 * whether it had to.
 */
export function moverOf(layer: HTMLElement): (host: Element | undefined) => boolean {
  let current: Element = document.body;
  let slots: HTMLSlotElement[] = [];

  return (host) => {
    if (!host || host.contains(document.body) || host.matches(CHILDLESS)) host = document.body;
    if (host === current && pathOf(layer).includes(host)) return false;
    current = host;
    const oldSlots = slots;
    slots = [];

    // The document's styles would not reach into a shadow root, so only a slot goes there.
    let parent: Element | ShadowRoot = host.shadowRoot ?? host;
    for (let root; (root = parent.getRootNode()) instanceof ShadowRoot; parent = root.host) {
      const slot = Object.assign(document.createElement('slot'), { name: SLOT, slot: SLOT });
      slots.push(parent.appendChild(slot));
    }
    layer.slot = slots.length ? SLOT : '';
    append(parent as Element, layer);
    for (const slot of oldSlots) slot.remove();
    return true;
  };
}

function append(parent: Movable, layer: HTMLElement): void {
  // Where there is moveBefore, focus, animations and scroll positions come along.
  if (parent.moveBefore && layer.isConnected) return parent.moveBefore(layer, null);
  parent.append(layer);
  // The toasts would all enter again.
  for (const animation of layer.getAnimations({ subtree: true })) {
    if (animation instanceof CSSAnimation) animation.currentTime = PAST_THE_ENTRANCE;
  }
}
