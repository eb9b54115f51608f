import { findUnknownFields, type UnknownField } from './find-unknown-fields.ts';
import type { Manifest, Problem } from './manifest.ts';

export const describeUnknownFields = (manifest: Manifest): Problem[] =>
  findUnknownFields(manifest).map(describe);

function describe({ module, prefix, field, known }: UnknownField): Problem {
  const spelling = field.slice(0, 40).toLowerCase();
  const distances = known.map((name) => editDistance(spelling, name.toLowerCase()));
  const nearest = known[distances.indexOf(Math.min(...distances))];
  const owner = module === undefined ? 'The manifest' : `Module '${module}'`;
  const message = `${owner} has an unknown field '${prefix}${field}', which is kept. Did you mean '${nearest}'?`;
  return { level: 'warning', code: 'FIELD_UNKNOWN', module, message };
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (const [row, letter] of [...a].entries()) {
    let left = row + 1;
    const cells = [...b].map((other, column) => {
      const replace = (above[column] ?? 0) + (letter === other ? 0 : 1);
      return (left = Math.min(replace, left + 1, (above[column + 1] ?? 0) + 1));
    });
    above = [row + 1, ...cells];
  }
  return above[b.length] ?? 0;
}
