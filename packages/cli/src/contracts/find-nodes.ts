import type TS from 'typescript';

/** Every node under `root` that passes a test. */
export function findNodes<T extends TS.Node>(root: TS.Node, test: (node: TS.Node) => node is T): T[] {
  const found: T[] = [];
  function visit(node: TS.Node): void {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  }
  visit(root);
  return found;
}
