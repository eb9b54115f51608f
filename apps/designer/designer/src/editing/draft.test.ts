import { createControl, flatten, pathTo, rootType, screenLimits } from '@mullion/designer';
import fc from 'fast-check';
import { readDraftRecord, writeDraftRecord } from '../drafts/draft-record.ts';
import { asUnsaved, createDraft, isDirty, perform, setProperty, travel } from './draft.ts';
import { findExcess } from './find-excess.ts';
import { planRequest } from './plan-request.ts';

const types = new Map([
  ['Box', { type: 'Box', isManager: true, properties: [] }],
  ['Leaf', { type: 'Leaf', properties: [{ name: 'text', default: 'new' }] }],
]);
const start = () =>
  createDraft(
    createControl(rootType, {}, [createControl('Unknown', { constructor: 'kept' }, [createControl('Leaf')])]),
    1,
  );
const textOf = ({ screen, selectedId }) => pathTo(screen, selectedId).at(-1).properties.text ?? '';
const type = (draft, newValue, continues) =>
  setProperty(draft, {
    controlId: draft.selectedId,
    property: 'text',
    oldValue: textOf(draft),
    newValue,
    continues,
  });

/** Numbers stand for controls, so that any list of actions fits any screen. */
function act(draft, [kind, a, b]) {
  const all = flatten(draft.screen);
  const [{ id }, parent] = [all[a % all.length], all[b % all.length]];
  if (kind === 'set') return type(draft, `text ${a}`, b % 2 === 0);
  const request = {
    select: { kind, id },
    add: { kind, type: a % 2 ? 'Box' : 'Leaf' },
    move: { kind, id, place: { parentId: parent.id, index: a % (parent.children.length + 1) } },
    step: { kind, direction: ['up', 'down', 'in', 'out'][a % 4] },
  }[kind] ?? { kind };
  const change = planRequest(draft, request, types);
  const next = change ? perform(draft, change) : draft;
  const ids = (controls) => controls.map((control) => control.id).sort();
  if (kind === 'move' || kind === 'step') expect(ids(flatten(next.screen))).toEqual(ids(all));
  return next;
}

const kinds = fc.constantFrom('select', 'add', 'add', 'move', 'step', 'remove', 'duplicate', 'set');
const actions = fc.array(fc.tuple(kinds, fc.nat(50), fc.nat(50)), { maxLength: 30, size: 'max' });

it('undoes and redoes any edits exactly, with unique ids and a selection that exists', () => {
  fc.assert(
    fc.property(actions, (list) => {
      const first = start();
      const last = list.reduce(act, first);
      const ids = flatten(last.screen).map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
      expect(ids).toContain(last.selectedId);

      const undone = last.undo.reduce((draft) => travel(draft, 'undo'), last);
      expect(undone.screen).toEqual(first.screen);
      expect(isDirty(undone)).toBe(false);
      expect(undone.redo.reduce((draft) => travel(draft, 'redo'), undone).screen).toEqual(last.screen);
    }),
    { seed: 1 },
  );
});

it('undoes each run of typing that changed the value as one step, whatever values it passed through', () => {
  const runs = fc.array(fc.array(fc.constantFrom('', 'red', 'blue'), { minLength: 1 }));
  fc.assert(
    fc.property(runs, (list) => {
      let draft = start();
      const starts = [];
      for (const run of list) {
        const first = textOf(draft);
        const changes = run.filter((value, at) => value !== (run[at - 1] ?? first));
        draft = changes.reduce((next, value, at) => type(next, value, at > 0), draft);
        if (run.at(-1) !== first) starts.unshift(first);
      }
      expect(draft.undo.map(() => textOf((draft = travel(draft, 'undo'))))).toEqual(starts);
    }),
    { seed: 26 },
  );
});

it('has no clean point in its history once its file has changed', () => {
  const undone = travel(asUnsaved(type(start(), 'mine', false)), 'undo');
  expect(isDirty(undone)).toBe(true);
  expect(textOf(travel(undone, 'redo'))).toBe('mine');
});

it('stays dirty when another edit takes the place of the saved one', () => {
  const edited = type(start(), 'saved', false);
  const saved = { ...edited, savedVersion: edited.version };
  expect(isDirty(type(travel(saved, 'undo'), 'other', false))).toBe(true);
  expect(isDirty(travel(type(saved, 'saved and more', true), 'undo'))).toBe(false);
});

it('finds a screen that is too large or too deep to be read again', () => {
  const nest = (depth) => createControl('Box', {}, depth > 0 ? [nest(depth - 1)] : []);
  const wide = createControl(rootType, {}, Array(screenLimits.controls + 1).fill(nest(0)));
  expect(findExcess(nest(screenLimits.depth))).toBeUndefined();
  expect(findExcess(nest(screenLimits.depth + 1))).toMatch('64 deep');
  expect(findExcess({ ...wide, children: wide.children.slice(1) })).toBeUndefined();
  expect(findExcess(wide)).toMatch('10,000 controls');
});

it('restores a stored draft as dirty, and refuses a damaged one', () => {
  const draft = type(start(), 'unsaved', false);
  const text = writeDraftRecord({
    activeId: 'a',
    documents: [{ id: 'a', kind: 'screen', name: 'Home', draft }],
  });
  const [restored] = readDraftRecord(text).documents;
  expect(restored.draft.screen).toEqual(draft.screen);
  expect(isDirty(restored.draft)).toBe(true);
  for (const damaged of [text.slice(0, -9), text.replace('"children":[]', '"children":7'), 'null']) {
    expect(readDraftRecord(damaged)).toBeUndefined();
  }
});
