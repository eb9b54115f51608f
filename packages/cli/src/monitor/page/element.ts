export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | number | undefined>>;

function fill<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, String(value));
  // A string becomes a text node, so no message is ever parsed as markup.
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export const html = (tag: keyof HTMLElementTagNameMap, attributes: Attributes, ...children: Child[]) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
