import {
  createControl,
  pathTo,
  type Control,
  type ControlType,
  type Direction,
  type EditRequest,
  type Place,
} from '@mullion/designer';
import type { Change, Draft } from './draft.ts';

type Types = ReadonlyMap<string, ControlType>;

const beside = (control: Control, parent: Control, offset: number): Place => ({
  parentId: parent.id,
  index: parent.children.indexOf(control) + offset,
});

const endOf = ({ id, children }: Control): Place => ({ parentId: id, index: children.length });

const clone = ({ type, properties, children }: Control): Control =>
  createControl(type, properties, children.map(clone));

/** Turns a request into edits; into nothing if it makes no sense for this screen. */
export function planRequest(
  { screen, selectedId }: Draft,
  request: EditRequest,
  types: Types,
  copied?: Control,
): Change | undefined {
  const [control, parent, grandparent] = pathTo(screen, 'id' in request ? request.id : selectedId).reverse();
  if (!control) return;
  const isManager = (other: Control | undefined): other is Control =>
    Boolean(other && types.get(other.type)?.isManager);

  function insert(added: Control, place: Place): Change | undefined {
    if (pathTo(screen, place.parentId).length === 0) return;
    return { edits: [{ kind: 'insert', control: added, place }], selectedId: added.id };
  }

  const nearby = !parent || types.get(control.type)?.isManager ? endOf(control) : beside(control, parent, 1);
  if (request.kind === 'paste') return copied && insert(clone(copied), nearby);
  if (request.kind === 'select') return { edits: [], selectedId: control.id };
  if (request.kind === 'add') {
    const type = types.get(request.type);
    if (!type) return;
    // Defaults are written out, so that a later release with other defaults changes no saved screen.
    const properties = Object.fromEntries(type.properties.map((each) => [each.name, each.default]));
    return insert(createControl(type.type, properties), request.place ?? nearby);
  }
  if (!parent) return;

  const index = parent.children.indexOf(control);
  const [before, after] = [parent.children[index - 1], parent.children[index + 1]];
  if (request.kind === 'copy') return { edits: [], selectedId };
  if (request.kind === 'remove' || request.kind === 'cut') {
    return { edits: [{ kind: 'remove', id: control.id }], selectedId: (after ?? before ?? parent).id };
  }
  if (request.kind === 'duplicate') return insert(clone(control), beside(control, parent, 1));

  const steps: Record<Direction, Place | undefined> = {
    up: before && beside(before, parent, 0),
    down: after && beside(after, parent, 1),
    in: isManager(before) ? endOf(before) : isManager(after) ? { parentId: after.id, index: 0 } : undefined,
    out: grandparent && beside(parent, grandparent, 1),
  };
  const place = request.kind === 'move' ? request.place : request.kind === 'step' && steps[request.direction];
  if (!place) return;
  const target = pathTo(screen, place.parentId);
  if (target.length === 0 || target.includes(control)) return;
  const isSameParent = place.parentId === parent.id;
  const to = isSameParent && place.index > index ? place.index - 1 : place.index;
  if (isSameParent && to === index) return;
  return {
    edits: [
      { kind: 'remove', id: control.id },
      { kind: 'insert', control, place: { ...place, index: to } },
    ],
    selectedId: control.id,
  };
}
