import type TS from 'typescript';
import { inOrder } from './description.ts';
import type { Member, Shape } from './shape.ts';

/** The project's own TypeScript, with the program that it has read. */
export interface Compiler {
  readonly ts: typeof TS;
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
}

const [maxDepth, maxParts] = [12, 4000];
const opaque = (what: string): Shape => ({ kind: 'opaque', what });
const isCallable = (type: TS.Type) => type.getNonNullableType().getCallSignatures().length > 0;

/** `keeps` chooses among the fields of the outermost object, and the methods of the objects that it holds. */
export function describeType(
  { ts, program, checker }: Compiler,
  root: TS.Type,
  keeps: (field: TS.Symbol) => boolean = () => true,
): Shape {
  const { TypeFlags: flags, SymbolFlags: symbolFlags } = ts;
  const plain = [
    [flags.String, 'string'],
    [flags.Number, 'number'],
    [flags.BigInt, 'bigint'],
    [flags.Null, 'null'],
    [flags.Undefined, 'undefined'],
    [flags.Void, 'void'],
    [flags.Unknown, 'unknown'],
    [flags.Never, 'never'],
  ] as const;
  const open: TS.Type[] = [];
  let parts = 0;

  const filesOf = (symbol?: TS.Symbol) => symbol?.declarations?.map((each) => each.getSourceFile()) ?? [];
  const isBuiltIn = (symbol?: TS.Symbol) =>
    filesOf(symbol).some((file) => program.isSourceFileDefaultLibrary(file));
  // Two teams' versions of React's types differ, while the page has one React.
  const isOfLibrary = (symbol?: TS.Symbol) =>
    filesOf(symbol).some(({ fileName }) => fileName.includes('/node_modules/@types/'));

  /** An interface that extends what the program does not have has fields that nobody can list. React declares the DOM's as empty. */
  function hasUnknownBase(type: TS.Type, seen = new Set<TS.Type>()): boolean {
    if (seen.has(type)) return false;
    seen.add(type);
    return (type.getSymbol()?.declarations ?? [])
      .flatMap((each) => (ts.isInterfaceDeclaration(each) ? (each.heritageClauses ?? []) : []))
      .flatMap(({ types }) => types.map((node) => checker.getTypeAtLocation(node)))
      .some((base) => base.flags & flags.Any || isOfLibrary(base.getSymbol()) || hasUnknownBase(base, seen));
  }

  function describe(type: TS.Type): Shape {
    if (type.flags & flags.Any) return opaque('any, or a type that the build does not read');
    const kind = plain.find(([flag]) => type.flags & flag)?.[1];
    if (kind) return { kind };
    if (type.flags & flags.EnumLike && !type.isUnion() && !type.isStringLiteral())
      return opaque('a numeric enum');
    if (type.isStringLiteral() || (type.isNumberLiteral() && Number.isFinite(type.value)))
      return { kind: 'literal', value: type.value };
    if (type.flags & flags.BooleanLiteral)
      return { kind: 'literal', value: checker.typeToString(type) === 'true' };
    if (isOfLibrary(type.aliasSymbol)) return opaque(`a library's ${type.aliasSymbol?.name}`);
    if (open.includes(type)) return opaque('recursive');
    if (open.length >= maxDepth || ++parts > maxParts) return opaque('too large');
    open.push(type);
    const shape = describeCompound(type);
    open.pop();
    return shape;
  }

  function describeCompound(type: TS.Type): Shape {
    if (type.isUnion()) {
      // This is what `keyof` makes of a type that is not read.
      if (type.types.some((member) => member.flags & flags.ESSymbol)) return opaque('a key of any kind');
      return { kind: 'union', of: inOrder(type.types.map(describe)) };
    }
    const symbol = type.getSymbol();
    const isPromise = symbol?.name === 'Promise' && isBuiltIn(symbol);
    if (isPromise || checker.isArrayType(type)) {
      const [item] = checker.getTypeArguments(type as TS.TypeReference);
      return item ? { kind: isPromise ? 'promise' : 'array', of: describe(item) } : opaque('generic');
    }
    const obstacle = (type.isIntersection() ? type.types : [type]).map(findObstacle).find(Boolean);
    if (obstacle) return opaque(obstacle);

    const [signature, ...overloads] = type.getCallSignatures();
    const fields = type.getProperties();
    if (signature)
      return overloads.length + fields.length > 0
        ? opaque('a function with overloads or fields')
        : describeSignature(signature);
    const isChoice = (field: TS.Symbol) =>
      type === root || (!open.some(isCallable) && isCallable(checker.getTypeOfSymbol(field)));
    const kept = fields
      // These are brands, which no value has, and symbols, whose names change from one program to the next.
      .filter((field) => !field.name.startsWith('__') && (!isChoice(field) || keeps(field)))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    return {
      kind: 'object',
      fields: kept.map((field) => describeMember(field, Boolean(field.flags & symbolFlags.Optional))),
    };
  }

  function findObstacle(type: TS.Type): string | undefined {
    const symbol = type.getSymbol();
    if (type.flags & flags.TypeVariable) return 'generic';
    if (!(type.flags & flags.Object)) return 'a branded, computed or unspecific type';
    if (checker.isTupleType(type)) return 'a tuple';
    if (symbol && symbol.flags & symbolFlags.Class) return `the class ${symbol.name}`;
    if (symbol && symbol.flags & symbolFlags.Interface && (isBuiltIn(symbol) || isOfLibrary(symbol)))
      return `a library's ${symbol.name}`;
    if (type.getConstructSignatures().length > 0) return 'a constructor';
    if (checker.getIndexInfosOfType(type).length > 0) return 'a dictionary';
    return hasUnknownBase(type) ? 'derived from a type that the build does not read' : undefined;
  }

  function describeMember(symbol: TS.Symbol, isOptional: boolean): Member {
    return { name: symbol.name, type: describeTypeOf(symbol), optional: isOptional || undefined };
  }

  function describeTypeOf(symbol: TS.Symbol): Shape {
    // Omit and its like copy a library's fields into a type of the team's.
    if (isOfLibrary(symbol)) return opaque(`a library's ${symbol.name}`);
    const node = symbol.declarations?.[0];
    // Without `strict`, such a field of `typeof initial` takes any value.
    if (node && ts.isPropertyAssignment(node) && /^(null|undefined|\[\])$/.test(node.initializer.getText()))
      return opaque('inferred from an empty value');
    return describe(checker.getTypeOfSymbol(symbol));
  }

  function describeSignature(signature: TS.Signature): Shape {
    if (signature.typeParameters?.length) return opaque('generic');
    const parameters = [];
    for (const symbol of signature.parameters) {
      const node = symbol.valueDeclaration;
      if (!node || !ts.isParameter(node) || node.dotDotDotToken)
        return opaque('a function with a rest parameter');
      parameters.push(describeMember(symbol, checker.isOptionalParameter(node)));
    }
    const { declaration } = signature;
    const isMethod =
      declaration && (ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration));
    return {
      kind: 'function',
      parameters,
      returns: describe(signature.getReturnType()),
      method: isMethod || undefined,
    };
  }

  return describe(root);
}
