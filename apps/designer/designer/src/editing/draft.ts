import type { Control, FieldChange, followImages } from '@mullion/designer';
import { applyEdits, type Edit } from './apply-edits.ts';

const historyLength = 500;

/** Edits, and what is selected after them. */
export interface Change {
  readonly edits: readonly Edit[];
  readonly selectedId: string;
}

interface Step extends Change {
  readonly version: number;
}

/** One change of a property's value, as `fieldChanged` tells it. */
type Typing = Omit<FieldChange, 'fileId'>;

/** A screen as it is being edited. */
export interface Draft {
  readonly screen: Control;
  readonly selectedId: string;
  /** The revision of the file that it was read from, or last saved as. */
  readonly revision: number;
  /** Names a point in the history, so that undoing back to the saved one makes the draft clean again. */
  readonly version: number;
  readonly savedVersion: number;
  readonly lastVersion: number;
  readonly undo: readonly Step[];
  readonly redo: readonly Step[];
  /** The first change of the run of typing that made the last step, while more may join it. */
  readonly run?: Typing;
}

export function createDraft(screen: Control, revision: number): Draft {
  return {
    screen,
    revision,
    selectedId: screen.id,
    version: 0,
    savedVersion: 0,
    lastVersion: 0,
    undo: [],
    redo: [],
  };
}

export const isDirty = (draft: Draft | undefined): boolean => draft?.version !== draft?.savedVersion;

/** For a draft whose file has changed or gone: no point in its history is the saved one any more. */
export const asUnsaved = (draft: Draft): Draft =>
  draft.savedVersion < 0 ? draft : { ...draft, savedVersion: -1 };

export function perform(draft: Draft, { edits, selectedId }: Change): Draft {
  if (edits.length === 0) return { ...draft, selectedId };
  const { screen, inverse } = applyEdits(draft.screen, edits);
  const step = { edits: inverse, selectedId: draft.selectedId, version: draft.version };
  const version = draft.lastVersion + 1;
  const undo = [...draft.undo, step].slice(-historyLength);
  return { ...draft, screen, selectedId, version, lastVersion: version, undo, redo: [], run: undefined };
}

/** A change that `continues` joins the step that its own run of typing made, and never an earlier one. */
export function setProperty(draft: Draft, typing: Typing): Draft {
  const { controlId: id, property, newValue: value, continues } = typing;
  const { run, selectedId, undo } = draft;
  const next = perform(draft, { edits: [{ kind: 'set', id, property, value }], selectedId });
  const joins = continues && run?.controlId === id && run.property === property && isDirty(draft);
  if (!joins) return { ...next, run: typing };
  // A run that is back where it began is no step at all.
  return value === run.oldValue ? { ...travel(draft, 'undo'), selectedId, redo: [] } : { ...next, undo, run };
}

export function travel(draft: Draft, way: 'undo' | 'redo'): Draft {
  const step = draft[way].at(-1);
  if (!step) return draft;
  const { screen, inverse } = applyEdits(draft.screen, step.edits);
  const back = way === 'undo' ? 'redo' : 'undo';
  return {
    ...draft,
    screen,
    selectedId: step.selectedId,
    version: step.version,
    run: undefined,
    [way]: draft[way].slice(0, -1),
    [back]: [...draft[back], { edits: inverse, selectedId: draft.selectedId, version: draft.version }],
  };
}

/** The draft after images have moved. Its history follows too, or Undo would bring back a path that is gone. */
export function withMovedImages(
  draft: Draft,
  { inControl, inValue }: ReturnType<typeof followImages>,
): Draft {
  const inEdit = (edit: Edit): Edit =>
    edit.kind === 'insert'
      ? { ...edit, control: inControl(edit.control) }
      : edit.kind === 'set'
        ? { ...edit, value: edit.value && inValue(edit.property, edit.value) }
        : edit;
  const inSteps = (steps: readonly Step[]) =>
    steps.map((step) => ({ ...step, edits: step.edits.map(inEdit) }));
  return { ...draft, screen: inControl(draft.screen), undo: inSteps(draft.undo), redo: inSteps(draft.redo) };
}
