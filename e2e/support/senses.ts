import type { Locator, Page } from '@playwright/test';

/** The live regions that the browser really gives to a screen reader, each with its text. */
export async function liveRegions(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const textOf = (id: string): string => {
    const node = nodes.find(({ nodeId }) => nodeId === id);
    return node?.role?.value === 'StaticText'
      ? node.name?.value
      : (node?.childIds ?? []).map(textOf).join('');
  };
  return nodes.flatMap(({ nodeId, ignored, properties }) => {
    const live = properties?.find(({ name }) => name === 'live');
    return live && !ignored ? `${live.value.value} ${textOf(nodeId)}`.trim() : [];
  });
}

/**
 * Whether a pointer would hit the element, with no scrolling. It tries the middle of each line,
 * because the middle of a wrapped link may lie between its lines.
 */
export function isHit(target: Locator) {
  return target.evaluate((element) => {
    const root = element.getRootNode() as Document | ShadowRoot;
    const lines = [...element.getClientRects()].filter(({ width, height }) => width && height);
    return (
      lines.length > 0 &&
      lines.every(({ x, y, width, height }) =>
        element.contains(root.elementFromPoint(x + width / 2, y + height / 2)),
      )
    );
  });
}
