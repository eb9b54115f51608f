import type TS from 'typescript';
import type { Compiler } from './describe-type.ts';
import { findNodes } from './find-nodes.ts';

/** Tells whether these files read a member of a service, as in `service.member` or `const { member } = service`. */
export function createUseTest({ ts, checker }: Compiler, files: readonly TS.SourceFile[]) {
  const owners = new Map<string, TS.Node[]>();
  function add(name: TS.Node, owner: TS.Node) {
    if (!ts.isIdentifier(name) && !ts.isStringLiteralLike(name)) return;
    if (!owners.get(name.text)?.push(owner)) owners.set(name.text, [owner]);
  }
  for (const file of files) {
    for (const node of findNodes(file, ts.isPropertyAccessExpression)) add(node.name, node.expression);
    for (const node of findNodes(file, ts.isElementAccessExpression))
      add(node.argumentExpression, node.expression);
    for (const pattern of findNodes(file, ts.isObjectBindingPattern))
      for (const { propertyName, name } of pattern.elements) add(propertyName ?? name, pattern);
  }

  // Pick<Service, …> has other symbols than Service, with the same declarations. The members of a Record have none.
  return (member: TS.Symbol): boolean =>
    (owners.get(member.name) ?? []).some((owner) => {
      const read = checker.getTypeAtLocation(owner).getNonNullableType().getProperty(member.name);
      return read === member || read?.declarations?.some((each) => member.declarations?.includes(each));
    });
}
