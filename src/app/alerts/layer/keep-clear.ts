import type { Page } from '../../shell/page/page';

const FOCUSED = ':is(input,textarea,select,button):focus';
const BUTTON = 'button,[role=button],input:is([type=submit],[type=button])';
const AT_BOTTOM = '[data-position^=bottom]';
/** A band lower than this many px could not show a toast. */
const MIN_HEIGHT = 56;

interface Area {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/**
 * Keeps the layer's toasts in the part of the page that can be seen, which a virtual keyboard and a
 * pinch zoom make smaller, and off a modal's buttons and focused field. It gives the function to
 * call when the modal or the toasts may have changed, and needs an injection context.
 */
export function keepClear(layer: HTMLElement, page: Page): (modal?: Element) => void {
  const viewport = visualViewport!;
  let modal: Element | undefined;
  /** The modal that the toasts have moved for. They stay there, so as not to jump back and forth. */
  let avoided: Element | undefined;
  // Reading the viewport's size costs a layout, so it is read only when it changes.
  const fillsWindow = (): boolean => viewport.scale === 1 && viewport.height >= innerHeight - 1;
  let isWhole = fillsWindow();

  // On a phone, toasts span the page, so it must scroll further to bring its last buttons out.
  const isPhone = matchMedia('(width < 30rem)');
  const spacer = document.createElement('div');
  const sizes = new ResizeObserver(([{ contentRect }]) => {
    spacer.style.cssText = `position:absolute;width:1px;height:${contentRect.bottom}px`;
    if (contentRect.height) document.body.append(spacer);
    else spacer.remove();
  });

  const update = (mayMove = !layer.matches(':hover')): void => {
    const frame = layer.querySelector<HTMLElement>('app-toast-stacks');
    if (!frame) return;
    const stacks = [...frame.querySelectorAll(':scope > :not([hidden])')];
    for (const stack of stacks)
      if (isPhone.matches && stack.matches(AT_BOTTOM)) sizes.observe(stack);
    if (avoided !== modal || !stacks.length) avoided = undefined;
    if (!stacks.length || (isWhole && !modal)) return fit(frame, undefined);

    const { offsetTop: top, offsetLeft: left, width, height } = viewport;
    const view = { top, left, right: left + width, bottom: top + height };
    if (!avoided) fit(frame, view, 0);
    const buttons = areasBeside(stacks, modal, view, `${BUTTON},${FOCUSED}`);
    const toasts = stacks.flatMap((stack) => [...stack.children].map(areaOf));
    const covers = buttons.some((button) => toasts.some((toast) => overlap(button, toast)));
    if (covers && mayMove) avoided = modal;
    if (avoided) {
      const focused = areasBeside(stacks, modal, view, FOCUSED);
      fit(frame, tallestBand(view, buttons) ?? tallestBand(view, focused) ?? view);
    }
    if (mayMove && !layer.matches(':focus-within')) {
      // A stack with too little room scrolls, and its newest toast is the one at the edge.
      for (const stack of stacks)
        if (stack.matches(AT_BOTTOM)) stack.scrollTop = stack.scrollHeight;
    }
  };

  const follow = (): void => {
    isWhole = fillsWindow();
    update();
  };
  for (const type of ['resize', 'scroll'] as const) page.listen(viewport, type, follow);
  // A modal or a toast has reached its place.
  for (const type of ['animationend', 'transitionend'] as const)
    page.listen(document, type, () => modal && update(), true);

  return (current) => {
    const changed = current !== modal;
    modal = current;
    update(changed || undefined);
  };
}

/** Moves the frame's sides to those of `area`. A `minMargin` of 0 keeps the app's `--alerts-inset`. */
function fit(frame: HTMLElement, area: Area | undefined, minMargin = -Infinity): void {
  const { style } = frame;
  if (!area) return void (style.margin = '');
  const now = areaOf(frame);
  const margin = (current: string, step: number): string =>
    `${Math.max(minMargin, Math.round((parseFloat(current) || 0) + step))}px`;
  style.margin = [
    margin(style.marginTop, area.top - now.top),
    margin(style.marginRight, now.right - area.right),
    margin(style.marginBottom, now.bottom - area.bottom),
    margin(style.marginLeft, area.left - now.left),
  ].join(' ');
}

/** The modal's own controls that are in view, and above or below a stack. */
function areasBeside(
  stacks: Element[],
  modal: Element | undefined,
  view: Area,
  selector: string,
): Area[] {
  const columns = stacks
    .map(areaOf)
    .map(({ left, right }) => ({ left, right, top: view.top, bottom: view.bottom }));
  return [...(modal?.querySelectorAll(selector) ?? [])]
    .filter((button) => !button.closest('app-alerts-layer'))
    .map(areaOf)
    .filter((button) => columns.some((column) => overlap(button, column)));
}

/** The tallest strip of the view with no button in it, if one is tall enough. */
function tallestBand({ top, right, bottom, left }: Area, buttons: Area[]): Area | undefined {
  const bands = [top, ...buttons.map((button) => button.bottom)].map((start) => {
    const ends = buttons.filter((button) => button.bottom > start).map((button) => button.top);
    return { top: start, right, bottom: Math.min(bottom, ...ends), left };
  });
  const [tallest] = bands.sort((one, other) => heightOf(other) - heightOf(one));
  return heightOf(tallest) >= MIN_HEIGHT ? tallest : undefined;
}

function areaOf(element: Element): Area {
  return element.getBoundingClientRect();
}

function heightOf({ top, bottom }: Area): number {
  return bottom - top;
}

function overlap(one: Area, other: Area): boolean {
  return (
    one.left < other.right &&
    one.right > other.left &&
    one.top < other.bottom &&
    one.bottom > other.top
  );
}
