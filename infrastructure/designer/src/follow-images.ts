import type { ControlType } from './control-types.ts';
import type { Control } from './control.ts';
import type { ProjectFile } from './projects.ts';
import { toImagePath } from './read-value.ts';

/** Gives the function that corrects a property's text after images have moved. `moves` is from old path to new. */
export function followImages(moves: ReadonlyMap<string, string>, types: readonly ControlType[]) {
  const properties = types.flatMap((type) => type.properties).filter(({ kind }) => kind === 'image');
  // A bitmap's own is followed even while the module of the controls is missing.
  const names = new Set(['image', ...properties.map(({ name }) => name.toLowerCase())]);
  const inValue = (name: string, text: string) =>
    (names.has(name.toLowerCase()) && moves.get(toImagePath(text))) || text;

  /** A control that needs no change is given back as it is. */
  function inControl(control: Control): Control {
    const entries = Object.entries(control.properties).map(
      ([name, text]) => [name, inValue(name, text)] as const,
    );
    const children = control.children.map(inControl);
    const isSame =
      entries.every(([name, text]) => text === control.properties[name]) &&
      children.every((child, at) => child === control.children[at]);
    return isSame ? control : { ...control, properties: Object.fromEntries(entries), children };
  }
  return { inValue, inControl };
}

/** The images whose paths differ between two lists of a project's files. */
export function findImageMoves(
  before: readonly Pick<ProjectFile, 'id' | 'kind' | 'path'>[],
  after: typeof before,
): Map<string, string> {
  const paths = new Map(after.map(({ id, path }) => [id, path]));
  return new Map(
    before.flatMap(({ id, kind, path }) =>
      kind === 'image' && (paths.get(id) ?? path) !== path ? [[path, paths.get(id) as string]] : [],
    ),
  );
}
