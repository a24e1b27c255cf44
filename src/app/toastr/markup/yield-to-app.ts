/** A left padding of this many px is meant for an icon. ngx-toastr's is 50. */
const ICON_ROOM = 40;

/**
 * An app's CSS for ngx-toastr counts on that library's stylesheet: on white text over dark colours,
 * on room for an icon, on a container that is fixed. So this looks at what the app's CSS does to
 * new toasts, and marks them for `stock-markup.css`, which stands in for that stylesheet.
 */
export function yieldToApp(boxes: HTMLElement[]): void {
  if (!boxes.length) return;
  const stacks = [...new Set(boxes.map((box) => box.parentElement!.parentElement!))];
  const all = [...boxes, ...stacks];

  // All are read between two rounds of writing, so that styles are worked out once.
  for (const element of all) element.toggleAttribute('data-bare', true);
  const marks = [...boxes.map(marksOfBox), ...stacks.map(marksOfStack)];
  all.forEach((element, index) => {
    for (const [name, isSet] of Object.entries({ ...marks[index], bare: false })) {
      element.toggleAttribute(`data-${name}`, isSet);
    }
  });
}

function marksOfBox(box: HTMLElement): Record<string, boolean> {
  const { backgroundColor, backgroundImage, paddingLeft } = getComputedStyle(box);
  const before = getComputedStyle(box, '::before');
  const parts = box.querySelectorAll('.alerts-title, .alerts-message, .alerts-text, .alerts-close');
  const whitened = Array.from(parts).some(
    (part) => getComputedStyle(part).color === 'rgb(255, 255, 255)',
  );
  return {
    whitened,
    painted: whitened || backgroundColor !== 'rgba(0, 0, 0, 0)' || backgroundImage !== 'none',
    indented: parseFloat(paddingLeft) >= ICON_ROOM,
    pictured: [backgroundImage, before.backgroundImage, before.content].some((value) =>
      /url\(|^"[^"]/.test(value),
    ),
  };
}

function marksOfStack(stack: HTMLElement): Record<string, boolean> {
  const { top, right, bottom, left } = getComputedStyle(stack);
  return { placed: [top, right, bottom, left].some((side) => side !== 'auto') };
}
