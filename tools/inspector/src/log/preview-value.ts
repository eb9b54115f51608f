export const previewLength = 1000;
const deepest = 6;

/** Any value as one line of bounded length. It stops reading once the line is full, and calls no getter. */
export function previewValue(value: unknown): string {
  let text = '';
  const full = () => text.length > previewLength;

  function writeEach<T>(open: string, items: Iterable<T>, close: string, writeItem: (item: T) => void) {
    text += open;
    let separator = '';
    for (const item of items) {
      if (full()) return;
      text += separator;
      separator = ', ';
      writeItem(item);
    }
    text += close;
  }

  function write(item: unknown, parents: readonly unknown[]): void {
    const writeChild = (child: unknown) => write(child, [...parents, item]);
    if (typeof item === 'string') text += JSON.stringify(item.slice(0, previewLength));
    else if (typeof item === 'bigint') text += `${item}n`;
    else if (typeof item === 'function') text += `function ${item.name}`;
    else if (typeof item !== 'object' || item === null) text += String(item);
    else if (item instanceof Error || item instanceof Date || item instanceof RegExp) text += String(item);
    else if (parents.includes(item)) text += '[circular]';
    else if (parents.length >= deepest) text += '…';
    else if (Symbol.iterator in item) {
      // Reading any other iterable, such as a generator, could use it up.
      const stored =
        Array.isArray(item) || item instanceof Map || item instanceof Set || ArrayBuffer.isView(item);
      if (!Array.isArray(item)) text += Object.prototype.toString.call(item).slice('[object '.length, -1);
      if (stored) writeEach('[', item as Iterable<unknown>, ']', writeChild);
    } else {
      writeEach('{', Object.keys(item), '}', (key) => {
        const property = Object.getOwnPropertyDescriptor(item, key);
        text += `${key}: `;
        if (property?.get) text += '[getter]';
        else writeChild(property?.value);
      });
    }
  }

  try {
    write(value, []);
  } catch {
    text += '[unreadable]';
  }
  return full() ? `${text.slice(0, previewLength)}…` : text;
}
