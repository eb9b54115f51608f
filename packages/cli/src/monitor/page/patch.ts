const keyOf = (node: Node) =>
  node instanceof Element
    ? `${node.nodeName} ${node.getAttribute('data-key') ?? node.getAttribute('class') ?? ''}`
    : node.nodeName;

/** Moving such a node would end the focus or the selection in it. */
const isInUse = (node: Node) =>
  node.contains(document.activeElement) || (getSelection()?.containsNode(node, true) ?? false);

function patchNode(shown: Node, wanted: Node) {
  if (!(shown instanceof Element && wanted instanceof Element)) {
    if (shown.nodeValue !== wanted.nodeValue) shown.nodeValue = wanted.nodeValue;
    return;
  }
  // Whether details are open is up to the reader.
  for (const name of shown.getAttributeNames())
    if (name !== 'open' && !wanted.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of Array.from(wanted.attributes))
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  patch(shown, Array.from(wanted.childNodes));
}

/** Makes an element's children look like these, and touches only what differs. `data-key` tells siblings apart. */
export function patch(parent: Element, wanted: readonly ChildNode[]): void {
  const spare = new Map<string, ChildNode[]>();
  for (const node of Array.from(parent.childNodes))
    spare.set(keyOf(node), [...(spare.get(keyOf(node)) ?? []), node]);
  const nodes = wanted.map((node) => {
    const shown = spare.get(keyOf(node))?.shift();
    if (shown) patchNode(shown, node);
    return shown ?? node;
  });
  for (const node of [...spare.values()].flat()) node.remove();

  let next = parent.firstChild;
  for (const node of nodes) {
    if (node !== next && node.parentNode === parent && isInUse(node)) {
      // Those before it make way instead, and come back in their turn.
      while (next && next !== node) {
        const passed: ChildNode = next;
        next = next.nextSibling;
        passed.remove();
      }
    }
    if (node === next) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}
