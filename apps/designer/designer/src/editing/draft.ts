import type { Control, followImages } from '@mullion/designer';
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

/** With `continues`, a change of the property that was changed last joins that step of the history. */
export function perform(draft: Draft, { edits, selectedId }: Change, continues = false): Draft {
  if (edits.length === 0) return { ...draft, selectedId };
  const { screen, inverse } = applyEdits(draft.screen, edits);
  const [edit, last] = [edits[0], draft.undo.at(-1)?.edits[0]];
  const isSameProperty =
    edit?.kind === 'set' && last?.kind === 'set' && edit.id === last.id && edit.property === last.property;
  const joins = continues && isSameProperty && isDirty(draft) && draft.redo.length === 0;
  // A run of typing that ends where it began is no step at all.
  if (joins && edit.value === last.value) return { ...travel(draft, 'undo'), selectedId, redo: [] };
  const step = { edits: inverse, selectedId: draft.selectedId, version: draft.version };
  const version = draft.lastVersion + 1;
  const undo = joins ? draft.undo : [...draft.undo, step].slice(-historyLength);
  return { ...draft, screen, selectedId, version, lastVersion: version, undo, redo: [] };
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
