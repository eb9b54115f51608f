import type TS from 'typescript';
import { createIdFinder } from './create-id-finder.ts';
import { createUseTest } from './create-use-test.ts';
import { describeType, type Compiler } from './describe-type.ts';
import type { Contract } from './description.ts';
import { findNodes } from './find-nodes.ts';
import type { Source } from './list-sources.ts';

/** What each function does with the token that it takes first. */
const calls = [
  { verb: 'publish', token: 'EventToken', kind: 'event', role: 'gives' },
  { verb: 'subscribe', token: 'EventToken', kind: 'event', role: 'takes' },
  { verb: 'useEvent', token: 'EventToken', kind: 'event', role: 'takes' },
  { verb: 'get', token: 'CommandToken', kind: 'command', role: 'gives' },
  { verb: 'register', token: 'CommandToken', kind: 'command', role: 'takes' },
  { verb: 'provide', token: 'ServiceToken', kind: 'service', role: 'gives' },
  { verb: 'get', token: 'ServiceToken', kind: 'service', role: 'takes' },
  { verb: 'load', token: 'ServiceToken', kind: 'service', role: 'takes' },
  { verb: 'contribute', token: 'CollectionToken', kind: 'collection', role: 'gives' },
  { verb: 'collection', token: 'CollectionToken', kind: 'collection', role: 'takes' },
] as const;

/** The contracts that a build's sources take part in, and the files with a token whose id can't be found. */
export function findContracts(compiler: Compiler, sources: readonly Source[]) {
  const { ts, program, checker } = compiler;
  const files = sources.flatMap(({ path }) => program.getSourceFile(path) ?? []);
  const findId = createIdFinder(compiler, sources);
  const isUsed = createUseTest(compiler, files);

  /** A team's own `get` may take a token too. A context without a type is taken on trust. */
  function isMullions(callee: TS.Expression): boolean {
    const declaration = checker.getTypeAtLocation(callee).getNonNullableType().getSymbol()?.declarations?.[0];
    if (!declaration) return true;
    const owner = ts.isInterfaceDeclaration(declaration.parent) ? declaration.parent : declaration;
    return /^(Events|Commands|Services|useEvent)$/.test(ts.getNameOfDeclaration(owner)?.getText() ?? '');
  }

  function findServiceName({ arguments: [, name, options] }: TS.CallExpression, role: Contract['role']) {
    let node = role === 'takes' ? name : options;
    if (node && role === 'gives') {
      if (!ts.isObjectLiteralExpression(node) || node.properties.some(ts.isSpreadAssignment)) return null;
      const field = node.properties.find((each) => each.name?.getText().replace(/['"]/g, '') === 'name');
      if (field && !ts.isPropertyAssignment(field)) return null;
      node = field?.initializer;
    }
    const type = node && checker.getTypeAtLocation(node);
    return type && (type.isStringLiteral() ? type.value : null);
  }

  const contracts: Contract[] = [];
  const unread: string[] = [];
  for (const node of files.flatMap((file) => findNodes(file, ts.isCallExpression))) {
    const {
      expression: callee,
      arguments: [argument],
    } = node;
    const verb = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    const candidates = calls.filter((call) => ts.isIdentifier(verb) && call.verb === verb.text);
    if (!argument || candidates.length === 0 || ts.isFunctionLike(argument)) continue;
    const token = checker.getTypeAtLocation(argument);
    const call = candidates.find((each) => each.token === token.getSymbol()?.name);
    if (!call || !isMullions(callee)) continue;

    const { kind, role } = call;
    const id = findId(argument);
    const [type] = checker.getTypeArguments(token as TS.TypeReference);
    if (id === undefined || !type) unread.push(node.getSourceFile().fileName);
    else if (!id.startsWith('mullion/')) {
      const name = kind === 'service' ? findServiceName(node, role) : undefined;
      const keeps = kind === 'service' && role === 'takes' ? isUsed : undefined;
      contracts.push({ kind, id, role, name, type: describeType(compiler, type, keeps) });
    }
  }
  return { contracts, unread };
}
