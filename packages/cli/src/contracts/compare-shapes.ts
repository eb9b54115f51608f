import {
  membersOf,
  nameShape,
  type FunctionShape,
  type Member,
  type ObjectShape,
  type Shape,
} from './shape.ts';

export interface Finding {
  /** A break is certain. A doubt is a place that could not be compared. */
  readonly level: 'break' | 'doubt';
  /** Such as `lines[].total` or `priceOf(id)`; empty for the value itself. */
  readonly path: string;
  readonly text: string;
}

const maxSteps = 50_000;
const hasBreak = (findings: readonly Finding[]) => findings.some(({ level }) => level === 'break');
const has = (shape: Shape, ...kinds: Shape['kind'][]) =>
  membersOf(shape).some(({ kind }) => kinds.includes(kind));
const mayBeAbsent = ({ optional, type }: Member) => optional || has(type, 'undefined', 'void', 'unknown');
const fieldOf = ({ fields }: ObjectShape, name: string) => fields.find((field) => field.name === name);

/** A value of each kind that has built-in fields, as a string has `length`. */
const samples: Partial<Record<string, unknown>> = {
  string: '',
  number: 0,
  boolean: true,
  bigint: 0n,
  array: [],
  function: Function,
  promise: Promise.prototype,
};

/** Why a value of the type `given` may not do where `wanted` is read. It finds no break in a pair that `tsc` accepts. */
export function compareShapes(given: Shape, wanted: Shape): Finding[] {
  let steps = 0;

  function compare(source: Shape, target: Shape, path: string): Finding[] {
    const doubt = (text: string): Finding[] => [{ level: 'doubt', path, text }];
    if (++steps > maxSteps) return doubt('is too large');
    // Whoever expects `void` reads nothing.
    if (has(target, 'unknown', 'void') || source.kind === 'never') return [];
    if (source.kind === 'opaque' || source.kind === 'unknown') return doubt(`is ${nameShape(source)}`);
    if (target.kind === 'opaque') return doubt(`is ${target.what}`);

    const mismatch = (): Finding[] => [
      { level: 'break', path, text: `is ${nameShape(source)}, where ${nameShape(target)} is expected` },
    ];
    if (source.kind === 'union') {
      const found = source.of.flatMap((member) => compare(member, target, path));
      const isOwn = (finding: Finding) => finding.level === 'break' && finding.path === path;
      return found.some(isOwn) ? [...mismatch(), ...found.filter((each) => !isOwn(each))] : found;
    }
    if (target.kind === 'union') return compareWithUnion(source, target.of, path) ?? mismatch();

    const kind = source.kind === 'literal' ? typeof source.value : source.kind;
    switch (target.kind) {
      case 'literal':
        return source.kind === 'literal' && source.value === target.value ? [] : mismatch();
      case 'array':
        return source.kind === 'array' ? compare(source.of, target.of, `${path}[]`) : mismatch();
      case 'promise':
        if (source.kind === 'object' && fieldOf(source, 'then')) return doubt('is like a promise');
        return source.kind === 'promise' ? compare(source.of, target.of, path) : mismatch();
      case 'function':
        return source.kind === 'function' ? compareFunctions(source, target, path) : mismatch();
      case 'object': {
        if (source.kind === 'object') return compareObjects(source, target, path);
        const isBuiltIn = (field: Member) => field.optional || field.name in Object(samples[kind]);
        return kind in samples && target.fields.every(isBuiltIn)
          ? doubt(`is ${nameShape(source)}`)
          : mismatch();
      }
      default:
        return (kind === 'void' ? 'undefined' : kind) === target.kind ? [] : mismatch();
    }
  }

  /** Gives nothing if no member is even of the source's kind. */
  function compareWithUnion(source: Shape, members: readonly Shape[], path: string): Finding[] | undefined {
    if (source.kind === 'literal' && members.some((m) => m.kind === 'literal' && m.value === source.value))
      return [];
    const tries = members.map((member) => compare(source, member, path)).sort((a, b) => a.length - b.length);
    const fit = tries.find((findings) => !hasBreak(findings));
    if (fit) return fit;

    // { a: 1 | 2 } fits { a: 1 } | { a: 2 }, though it fits neither.
    const objects = members.filter((member) => member.kind === 'object');
    const tag =
      source.kind === 'object' &&
      objects.length > 1 &&
      source.fields.find(
        ({ name, type, optional }) =>
          (type.kind === 'union' || optional) && objects.some((object) => fieldOf(object, name)),
      );
    if (tag) {
      return membersOf(tag.type).flatMap((type) => {
        const fields = source.fields.map((field) => (field === tag ? { name: tag.name, type } : field));
        return compare({ kind: 'object', fields }, { kind: 'union', of: members }, path);
      });
    }
    // The member with the same tags is the one that was meant.
    const meant = source.kind === 'object' && objects.find((object) => hasSameTags(source, object));
    if (meant) return compare(source, meant, path);
    return tries.find((findings) => findings.every((finding) => finding.path !== path));
  }

  function compareObjects(source: ObjectShape, target: ObjectShape, path: string): Finding[] {
    return target.fields.flatMap((field): Finding[] => {
      const own = fieldOf(source, field.name);
      const place = path ? `${path}.${field.name}` : field.name;
      if (own) return compare(own.type, field.type, place);
      const isFine = mayBeAbsent(field) || field.name in Object.prototype;
      return isFine ? [] : [{ level: 'break', path: place, text: 'is missing' }];
    });
  }

  function compareFunctions(source: FunctionShape, target: FunctionShape, path: string): Finding[] {
    const ofParameters = source.parameters.flatMap((parameter, index): Finding[] => {
      const place = `${path}(${parameter.name})`;
      const passed = target.parameters[index];
      if (!passed)
        return mayBeAbsent(parameter) ? [] : [{ level: 'break', path: place, text: 'is not passed' }];
      // An argument travels the other way.
      const found = compare(passed.type, parameter.type, place);
      if (!hasBreak(found) || !(source.method || target.method)) return found;
      // TypeScript lets a method's parameter differ in either direction, and so what its callback returns.
      const isAllowed =
        (has(passed.type, 'function') &&
          has(parameter.type, 'function') &&
          found.every(({ level, path }) => level === 'doubt' || path.startsWith(`${place}()`))) ||
        !hasBreak(compare(parameter.type, passed.type, place));
      const text = 'asks for more than its caller may pass, which TypeScript allows a method';
      return isAllowed ? [{ level: 'doubt', path: place, text }] : found;
    });
    return [...ofParameters, ...compare(source.returns, target.returns, `${path}()`)];
  }

  const findings = compare(given, wanted, '');
  return [...new Map(findings.map((finding) => [`${finding.path} ${finding.text}`, finding])).values()];
}

function hasSameTags(source: ObjectShape, target: ObjectShape): boolean {
  const tags = target.fields.filter(({ type }) => type.kind === 'literal');
  const isShared = ({ name, type }: Member) => {
    const own = fieldOf(source, name);
    return own !== undefined && nameShape(own.type) === nameShape(type);
  };
  return tags.length > 0 && tags.every(isShared);
}
