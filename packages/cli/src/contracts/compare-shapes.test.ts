/** @jest-environment node */
import fc from 'fast-check';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { compareShapes } from './compare-shapes.ts';
import { describeType } from './describe-type.ts';
import { parseDescription } from './description.ts';
import { openProgram } from './open-program.ts';

type Pair = readonly [given: string, wanted: string];

/** Each pair's findings, by way of the stored format, and whether `tsc` accepts the assignment. */
function judge(pairs: readonly Pair[]) {
  const folder = mkdtempSync(join(tmpdir(), 'contracts-'));
  const path = join(folder, 'pairs.ts');
  const lines = pairs.map(
    ([given, wanted], i) => `declare const a${i}: ${given}; export const b${i}: ${wanted} = a${i};`,
  );
  writeFileSync(
    path,
    [
      ...lines,
      'enum E { A, B } interface Tree { a: Tree[] } interface Far extends Node { b: 1 }',
      "const initial = { a: null, b: [] }; import type { Props } from 'library';",
    ].join('\n'),
  );
  const library = join(folder, 'node_modules/@types/library');
  mkdirSync(library, { recursive: true });
  writeFileSync(join(library, 'index.d.ts'), 'export interface Props { a: 1 | 2; b: 1 }');
  const compiler = openProgram(ts, [path]);
  rmSync(folder, { recursive: true });
  const file = compiler.program.getSourceFile(path) as ts.SourceFile;
  expect(compiler.program.getSyntacticDiagnostics(file).length).toBe(0);
  const refused = new Set(
    compiler.program
      .getSemanticDiagnostics(file)
      .map(({ start = 0 }) => file.getLineAndCharacterOfPosition(start).line),
  );
  function read(index: number) {
    const node = (file.statements[index] as ts.VariableStatement).declarationList.declarations[0]?.type;
    const type = describeType(compiler, compiler.checker.getTypeFromTypeNode(node as ts.TypeNode));
    const stored = JSON.stringify({
      formatVersion: 1,
      contracts: [{ kind: 'event', id: 'a', role: 'gives', type }],
    });
    const [contract] = parseDescription(Buffer.from(stored))?.contracts ?? [];
    if (!contract) throw new Error(`${stored} can't be read back.`);
    return contract.type;
  }
  return pairs.map((pair, i) => {
    const findings = compareShapes(read(2 * i), read(2 * i + 1));
    return {
      pair,
      findings,
      isAccepted: !refused.has(i),
      isBroken: findings.some(({ level }) => level === 'break'),
    };
  });
}

const leaf = fc.constantFrom(
  ...['string', 'number', 'boolean', 'true', "'a'", "'b'", "'a' | 'b'", '1', 'null', 'undefined'],
  ...['string | undefined', '{ a: string }', '{ a: string; b: 1 }', "{ a?: 'a' }"],
  ...[
    'void',
    'unknown',
    'never',
    'any',
    '{}',
    'E',
    'Date',
    'Tree',
    '[string]',
    '{ length: number }',
    'bigint',
  ],
);
const forms: ((a: string, b: string) => string)[] = [
  (a, b) => `{ a: ${a}; b: ${b} }`,
  (a, b) => `{ a: ${a}; b?: ${b} }`,
  (a) => `{ a: ${a} }`,
  (a, b) => `(${a}) | (${b})`,
  (a, b) => `{ a: ${a} } | { a: ${b} }`,
  (a, b) => `{ a: (${a}) | (${b}) }`,
  (a, b) => `{ a: ${a} } & { b: ${b} }`,
  (a) => `(${a})[]`,
  (a) => `readonly (${a})[]`,
  (a) => `Promise<${a}>`,
  (a, b) => `(x: ${a}) => ${b}`,
  (a, b) => `(x?: ${a}) => ${b}`,
  (a, b) => `(x: ${a}, y: ${b}) => void`,
  (a, b) => `{ a(x: ${a}): ${b} }`,
  (a, b) => `{ a(x?: ${a}): ${b} }`,
  (a, b) => `{ a(x: (y: ${a}) => ${b}): void }`,
  (a, b) => `{ a: (x: ${a}) => ${b} }`,
];

/** Two types that are mostly alike, as two versions of a contract are. */
function pairOf(depth: number): fc.Arbitrary<Pair> {
  const leaves = fc.oneof(
    leaf.map((type): Pair => [type, type]),
    fc.tuple(leaf, leaf),
  );
  if (depth === 0) return leaves;
  const [form, inner] = [fc.constantFrom(...forms), pairOf(depth - 1)];
  const nested = fc
    .tuple(form, form, fc.nat(3), inner, inner)
    .map(([one, other, dice, a, b]): Pair => [one(a[0], b[0]), (dice === 0 ? other : one)(a[1], b[1])]);
  return fc.oneof(leaves, nested, nested, nested);
}

test('TEAM-5 the comparison refuses nothing that tsc accepts, and most of what it refuses', () => {
  const verdicts = judge([1, 2, 3].flatMap((depth) => fc.sample(pairOf(depth), 300)));
  expect(verdicts.filter(({ isAccepted, isBroken }) => isAccepted && isBroken)).toEqual([]);
  const refused = verdicts.filter(({ isAccepted }) => !isAccepted);
  expect(verdicts.length - refused.length).toBeGreaterThan(200);
  expect(refused.filter(({ isBroken }) => isBroken).length / refused.length).toBeGreaterThan(0.7);
}, 60_000);

test('TEAM-5 a finding names the field', () => {
  const cases = [
    ['{ a: { b: string }[] }', '{ a: { b: number }[] }', 'break a[].b is string, where number is expected'],
    ['{ a?: boolean }', '{ a: boolean }', 'break a is boolean | undefined, where boolean is expected'],
    ['{ a(): 1 }', '{ b(): 1 }', 'break b is missing'],
    ['{ a(x: 1, y: 1): void }', '{ a(x: 1): void }', 'break a(y) is not passed'],
    ['{ a(x: string): void }', '{ a(x: number): void }', 'break a(x) is number, where string is expected'],
    ['{ k: 1; a: 1 } | { k: 2 }', '{ k: 1; b: 1 } | { k: 2 }', 'break b is missing'],
    ['{ a: 1 | 2 }', '{ a: 1 } | { a: 2 }', ''],
    ['{ a: 1; b: 2 }', '{ a: 1; c?: 3 }', ''],
    ['{ a: 1 }', 'void', ''],
    ['{ a: Date }', '{ a: Date }', "doubt a is a library's Date"],
    ['{ a: 1 }', "{ a: 1 } & { __brand: 'A' }", ''],
    ["Omit<Props, 'b'>", '{ a: 1 }', "doubt a is a library's a"],
    [
      '{ a: 1; b: 1[] }',
      'typeof initial',
      'doubt a is inferred from an empty value,doubt b is inferred from an empty value',
    ],
    ['Tree', 'Tree', 'doubt a[] is recursive'],
    ['Far', '{ nodeName: string }', 'doubt  is derived from a type that the build does not read'],
  ] as const;
  const found = judge(cases.map(([given, wanted]) => [given, wanted])).map(({ findings }) =>
    findings.map(({ level, path, text }) => `${level} ${path} ${text}`).join(),
  );
  expect(found).toEqual(cases.map((each) => each[2]));
}, 60_000);

test('TEAM-5 the user of a service is not held to the unused methods of its groups', () => {
  const folder = mkdtempSync(join(tmpdir(), 'contracts-'));
  const path = join(folder, 'service.ts');
  writeFileSync(path, 'type A = { group: { size: 1; used(by: { passed(): 1 }): 1; unused(): 1 } };');
  const compiler = openProgram(ts, [path]);
  rmSync(folder, { recursive: true });
  const type = compiler.checker.getTypeAtLocation(
    compiler.program.getSourceFile(path)?.statements[0] as ts.Node,
  );
  const shape = describeType(compiler, type, ({ name }) => ['group', 'used'].includes(name));
  const names = [...JSON.stringify(shape).matchAll(/"name":"(\w+)"/g)].map(([, name]) => name);
  expect(names).toEqual(['group', 'size', 'used', 'by', 'passed']);
}, 60_000);
