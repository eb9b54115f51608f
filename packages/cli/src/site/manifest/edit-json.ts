import { createScanner, parseTree, type JSONPath, type Node } from 'jsonc-parser';
import { isDeepStrictEqual } from 'node:util';

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const nameOf = (item: unknown) => (isObject(item) ? item.name : undefined);
const endOf = (node: Node) => node.offset + node.length;

/**
 * Changes JSON with comments from the value `before` to the value `after`, and touches nothing else.
 * The parser's own `modify` would delete the comments around a change and reformat its neighbours.
 */
export function editJson(source: string, before: unknown, after: unknown): string {
  let text = source;
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const step = /[\r\n]([ \t]+)"/.exec(text)?.[1] ?? '  ';
  const isMultiline = /[\r\n]/.test(text.trim());

  const splice = (start: number, end: number, insert = '') => {
    text = text.slice(0, start) + insert + text.slice(end);
  };
  const lineStart = (at: number) => Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at)) + 1;
  const indentAt = (at: number) => /^[ \t]*/.exec(text.slice(lineStart(at), at))?.[0] ?? '';
  const skipSpaceBefore = (at: number) => text.slice(0, at).trimEnd().length;
  const format = (value: unknown, indent?: string) =>
    indent === undefined
      ? JSON.stringify(value)
      : JSON.stringify(value, null, step).replaceAll('\n', lineEnd + indent);

  function find(path: JSONPath): Node {
    let node = parseTree(text, [], { allowTrailingComma: true });
    for (const key of path) {
      // Of two properties with one name the last counts, as it does for JSON.parse.
      node =
        typeof key === 'number'
          ? node?.children?.[key]
          : node?.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
    }
    if (!node) throw new Error(`The manifest has nothing at ${path.join('.')}.`);
    return node;
  }

  function commaAfter(node: Node): number | undefined {
    const scanner = createScanner(text, true);
    scanner.setPosition(endOf(node));
    scanner.scan();
    return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
  }

  function commentsIn(node: Node): string {
    const tokens =
      text.slice(node.offset, endOf(node)).match(/"(?:\\.|[^"\\])*"|\/\/.*|\/\*[^]*?\*\//g) ?? [];
    const comments = tokens.filter((token) => token.startsWith('/'));
    return comments.map((comment) => comment + lineEnd + indentAt(node.offset)).join('');
  }

  function remove(node: Node, comments: string) {
    const comma = commaAfter(node);
    const previous = node.parent?.children?.at(-2);
    if (comma !== undefined) splice(comma, comma + 1);
    const start = lineStart(node.offset);
    const rest = /^[ \t]*(\r\n?|\n)/.exec(text.slice(endOf(node)))?.[0];
    const isAlone = !comments && rest && text.slice(start, node.offset).trim() === '';
    if (isAlone) splice(start, endOf(node) + rest.length);
    else splice(node.offset, endOf(node), comments);
    const dangling = comma === undefined && previous ? commaAfter(previous) : undefined;
    if (dangling !== undefined) splice(dangling, dangling + 1);
  }

  function append(path: JSONPath, members: [label: string, value: unknown][]) {
    if (members.length === 0) return;
    const parent = find(path);
    const last = parent.children?.at(-1);
    const closer = endOf(parent) - 1;
    const at = skipSpaceBefore(closer);
    const closesOnOwnLine = /[\r\n]/.test(text.slice(at, closer));
    const outer = indentAt(parent.offset);
    const inner = last && lineStart(last.offset) > parent.offset ? indentAt(last.offset) : outer + step;
    const indent = closesOnOwnLine || (!last && isMultiline) ? inner : undefined;
    const lead = indent === undefined ? ' ' : lineEnd + indent;
    const added = members.map(([label, value]) => lead + label + format(value, indent)).join(',');
    const hasComma = last && commaAfter(last) !== undefined;
    splice(
      at,
      at,
      added + (hasComma ? ',' : '') + (indent !== undefined && !closesOnOwnLine ? lineEnd + outer : ''),
    );
    if (last && !hasComma) splice(endOf(last), endOf(last), ',');
  }

  /** Right behind what comes before it, as a comment above an item is that item's. */
  function insertBefore(node: Node, value: unknown) {
    const { offset, children = [] } = node.parent as Node;
    const previous = children[children.indexOf(node) - 1];
    const start = ((previous && commaAfter(previous)) ?? offset) + 1;
    const indent = lineStart(node.offset) > start ? indentAt(node.offset) : undefined;
    const remark = indent === undefined ? '' : (/^[ \t]*\/\/.*/.exec(text.slice(start))?.[0] ?? '');
    const at = start + remark.length;
    splice(at, at, `${indent === undefined ? ' ' : lineEnd + indent}${format(value, indent)},`);
  }

  function change(path: JSONPath, from: unknown, to: unknown) {
    if (isDeepStrictEqual(from, to)) return;
    if (isObject(from) && isObject(to)) return changeObject(path, from, to);
    if (Array.isArray(from) && Array.isArray(to)) return changeList(path, from, to);
    const node = find(path);
    splice(node.offset, endOf(node), commentsIn(node) + format(to));
  }

  function changeObject(path: JSONPath, from: Record<string, unknown>, to: Record<string, unknown>) {
    for (const key of Object.keys(from)) {
      if (Object.hasOwn(to, key)) change([...path, key], from[key], to[key]);
      else removeProperty(path, key);
    }
    const added = Object.entries(to).filter(([key]) => !Object.hasOwn(from, key));
    append(
      path,
      added.map(([key, value]) => [`${JSON.stringify(key)}: `, value]),
    );
  }

  function removeProperty(path: JSONPath, key: string) {
    const property = find(path).children?.find(({ children }) => children?.[0]?.value === key);
    if (!property) return;
    remove(property, commentsIn(property));
    removeProperty(path, key);
  }

  /** Items that have a name are matched by it, so each keeps its own comments when another goes. */
  function changeList(path: JSONPath, from: unknown[], to: unknown[]) {
    const names = new Set(to.map(nameOf));
    const kept = [...from];
    for (let index = from.length - 1; index >= 0; index--) {
      const name = nameOf(from[index]);
      if (typeof name !== 'string' || names.has(name)) continue;
      remove(find([...path, index]), '');
      kept.splice(index, 1);
    }
    const known = new Set(kept.map(nameOf));
    for (const [index, item] of to.entries()) {
      if (index >= kept.length || typeof nameOf(item) !== 'string' || known.has(nameOf(item))) continue;
      insertBefore(find([...path, index]), item);
      kept.splice(index, 0, item);
    }
    for (let index = kept.length - 1; index >= 0; index--) {
      if (index < to.length) change([...path, index], kept[index], to[index]);
      else {
        const item = find([...path, index]);
        remove(item, commentsIn(item));
      }
    }
    append(
      path,
      to.slice(kept.length).map((item) => ['', item]),
    );
  }

  // The round trip drops the fields that are undefined.
  change([], before, JSON.parse(JSON.stringify(after)));
  return text;
}
