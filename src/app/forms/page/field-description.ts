const DESCRIBED_BY = 'aria-describedby';

/** Gives an element an id if it has none. Two apps on one page must not count alike. */
export function ensureId(element: HTMLElement): string {
  return (element.id ||= `alerts-${Math.random().toString(36).slice(2)}`);
}

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? [];
}

export function elementsIn(element: Element, attribute: string): HTMLElement[] {
  const root = element.getRootNode() as Partial<Document>;
  return idsIn(element, attribute).flatMap((id) => root.getElementById?.(id) ?? []);
}

/** Adds to an element's description, and gives the function that takes it out again. */
export function describe(element: HTMLElement, description: HTMLElement): () => void {
  const isKnown = elementsIn(element, DESCRIBED_BY).some((each) => each.contains(description));
  if (isKnown) return () => undefined;
  const id = ensureId(description);
  const write = (ids: string[]): void =>
    ids.length
      ? element.setAttribute(DESCRIBED_BY, ids.join(' '))
      : element.removeAttribute(DESCRIBED_BY);
  write([...idsIn(element, DESCRIBED_BY), id]);
  return () => write(idsIn(element, DESCRIBED_BY).filter((each) => each !== id));
}
