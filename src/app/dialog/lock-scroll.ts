/** Stops the page from scrolling, keeps its width, and gives the function that undoes both. */
export function lockScroll({ documentElement: root, body, defaultView }: Document): () => void {
  if (!defaultView) return () => undefined;
  const hasScrollbar = defaultView.innerWidth > root.clientWidth;
  const overflows = (element: Element): boolean =>
    defaultView.getComputedStyle(element).overflow !== 'visible';
  // A body's overflow passes to the viewport only while the root has none. Taking that away would
  // make the body a scroller of its own, and move all that is sticky.
  const { style } = overflows(body) && !overflows(root) ? body : root;
  const { overflowX, overflowY } = style;
  const { scrollbarGutter } = root.style;

  style.overflow = 'hidden';
  if (hasScrollbar) root.style.scrollbarGutter = 'stable';
  return () => {
    Object.assign(style, { overflowX, overflowY });
    Object.assign(root.style, { scrollbarGutter });
  };
}
