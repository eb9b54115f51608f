/** What JavaScript has one kind of value for, and TypeScript's widest and narrowest types. */
export const plainKinds = [
  'string',
  'number',
  'bigint',
  'null',
  'undefined',
  'void',
  'unknown',
  'never',
] as const;

/** A field of an object, or a parameter of a function. */
export interface Member {
  readonly name: string;
  readonly type: Shape;
  readonly optional?: boolean;
}

export interface ObjectShape {
  readonly kind: 'object';
  readonly fields: readonly Member[];
}

export interface FunctionShape {
  readonly kind: 'function';
  readonly parameters: readonly Member[];
  readonly returns: Shape;
  readonly method?: boolean;
}

/** A type, as far as it can be compared without TypeScript. The rest is `opaque`. */
export type Shape =
  | { readonly kind: (typeof plainKinds)[number] }
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'union'; readonly of: readonly Shape[] }
  | { readonly kind: 'array' | 'promise'; readonly of: Shape }
  | { readonly kind: 'opaque'; readonly what: string }
  | ObjectShape
  | FunctionShape;

export const membersOf = (shape: Shape): readonly Shape[] => (shape.kind === 'union' ? shape.of : [shape]);

/** A few words for a message. */
export function nameShape(shape: Shape): string {
  switch (shape.kind) {
    case 'literal':
      return JSON.stringify(shape.value);
    case 'union': {
      const names = [...new Set(shape.of.map(nameShape))];
      const shown = names.length > 8 ? [...names.slice(0, 8), '…'] : names;
      return shown.join(' | ').replace('false | true', 'boolean');
    }
    case 'array':
    case 'object':
      return `an ${shape.kind}`;
    case 'function':
    case 'promise':
      return `a ${shape.kind}`;
    case 'opaque':
      return shape.what;
    default:
      return shape.kind;
  }
}
