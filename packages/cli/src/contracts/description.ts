import * as v from 'valibot';
import { isTooDeep } from '../project/read-json.ts';
import { plainKinds, type Shape } from './shape.ts';

export const contractsFile = 'mullion-contracts.json';

const shapeSchema: v.GenericSchema<Shape> = v.lazy(() => anyShape);
const members = v.array(v.object({ name: v.string(), type: shapeSchema, optional: v.optional(v.boolean()) }));
const anyShape = v.variant('kind', [
  v.object({ kind: v.picklist(plainKinds) }),
  v.object({ kind: v.literal('literal'), value: v.union([v.string(), v.number(), v.boolean()]) }),
  v.object({ kind: v.literal('union'), of: v.pipe(v.array(shapeSchema), v.nonEmpty()) }),
  v.object({ kind: v.picklist(['array', 'promise']), of: shapeSchema }),
  v.object({ kind: v.literal('opaque'), what: v.string() }),
  v.object({ kind: v.literal('object'), fields: members }),
  v.object({
    kind: v.literal('function'),
    parameters: members,
    returns: shapeSchema,
    method: v.optional(v.boolean()),
  }),
]);

const contractSchema = v.object({
  kind: v.picklist(['event', 'command', 'service', 'collection']),
  id: v.string(),
  /** Whether the release makes values of the type, or reads them. */
  role: v.picklist(['gives', 'takes']),
  /** Of a named service. It is null if only the running code knows it. */
  name: v.nullish(v.string()),
  type: shapeSchema,
});
const descriptionSchema = v.object({
  formatVersion: v.literal(1),
  contracts: v.array(contractSchema),
  /** The files with a call whose token has no id that a build can read. */
  unread: v.optional(v.array(v.string())),
});

export type Contract = v.InferOutput<typeof contractSchema>;
export type Description = v.InferOutput<typeof descriptionSchema>;

/** Gives nothing for a file that is damaged, or of a later format. */
export function parseDescription(bytes: Buffer): Description | undefined {
  try {
    const text = bytes.toString();
    return isTooDeep(text) ? undefined : v.parse(descriptionSchema, JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Without repeats, and in an order that depends on nothing but the values. */
export function inOrder<T>(values: readonly T[]): T[] {
  const byText = new Map(values.map((value) => [JSON.stringify(value), value]));
  return [...byText].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
}
