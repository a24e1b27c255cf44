import { updateAlert } from 'ngrx-alerts';
import { boxes, shown } from '../../../spec-support/screen';
import { startApp } from '../../../spec-support/test-app';

function textNodesIn(element: Element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter(({ data }) => data.trim());
}

describe("an alert's words", () => {
  it('follow an update after the browser has translated the page', async () => {
    const app = await startApp();
    const words = (word: string) => ({
      title: word,
      message: word,
      text: word,
      details: [word],
      actions: [{ label: word }],
    });
    await app.raise({ id: 'a', alertKey: 'toast', ...words('Importing') });
    // Chrome's translator puts a <font> in place of each text node.
    for (const node of textNodesIn(boxes()[0])) {
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Import' }));
    }
    await app.dispatch(updateAlert({ id: 'a', changes: words('Failed') }));
    expect(shown()).toEqual(['Failed Failed Failed Failed Failed']);
  });

  it('keep their own direction on a right-to-left page', async () => {
    const app = await startApp();
    const words = '3 files.';
    await app.raise({ title: words, message: words, text: words, details: [words] });
    const [box] = boxes();
    box.dir = 'rtl';
    const leftOf = (node: Text, index: number) => {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + 1);
      return range.getBoundingClientRect().left;
    };
    const inOrder = textNodesIn(box).map(
      (node) => leftOf(node, 0) < leftOf(node, words.length - 1),
    );
    expect(inOrder).toEqual([true, true, true, true]);
  });
});
