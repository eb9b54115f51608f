import { pathTo, type Control, type Place } from '@mullion/designer';

/** The smallest change to a screen. It is plain data, so a history of them outlives a release. */
export type Edit =
  | { readonly kind: 'insert'; readonly control: Control; readonly place: Place }
  | { readonly kind: 'remove'; readonly id: string }
  | {
      readonly kind: 'set';
      readonly id: string;
      readonly property: string;
      readonly value: string | undefined;
    };

/** Copies only the path to the root, so whatever draws the rest can skip it by identity. */
function replace(screen: Control, id: string, change: (control: Control) => Control): Control {
  const path = pathTo(screen, id);
  const changed = change(path.pop() as Control);
  return path.reduceRight(
    (child, parent) => ({
      ...parent,
      children: parent.children.map((each) => (each.id === child.id ? child : each)),
    }),
    changed,
  );
}

function applyEdit(screen: Control, edit: Edit): [screen: Control, inverse: Edit] {
  if (edit.kind === 'insert') {
    const { control, place } = edit;
    const insert = ({ children, ...parent }: Control) => ({
      ...parent,
      children: [...children.slice(0, place.index), control, ...children.slice(place.index)],
    });
    return [replace(screen, place.parentId, insert), { kind: 'remove', id: control.id }];
  }

  const [control, parent] = pathTo(screen, edit.id).reverse() as [Control, Control];
  if (edit.kind === 'remove') {
    const children = parent.children.filter((child) => child !== control);
    const place = { parentId: parent.id, index: parent.children.indexOf(control) };
    return [replace(screen, parent.id, () => ({ ...parent, children })), { kind: 'insert', control, place }];
  }

  const { property, value } = edit;
  const { [property]: previous, ...others } = control.properties;
  const properties = value === undefined ? others : { ...control.properties, [property]: value };
  return [replace(screen, control.id, () => ({ ...control, properties })), { ...edit, value: previous }];
}

/** Gives the new screen, and the edits that lead back from it. The ids must be in the screen. */
export function applyEdits(screen: Control, edits: readonly Edit[]): { screen: Control; inverse: Edit[] } {
  const inverse: Edit[] = [];
  for (const edit of edits) {
    const [next, back] = applyEdit(screen, edit);
    screen = next;
    inverse.unshift(back);
  }
  return { screen, inverse };
}
