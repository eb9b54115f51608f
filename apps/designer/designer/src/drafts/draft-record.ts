import { pathTo, type Control } from '@mullion/designer';
import * as v from 'valibot';
import type { DocumentsState } from '../documents/create-documents.ts';
import { createDraft, isDirty } from '../editing/draft.ts';

const controlSchema: v.GenericSchema<Control> = v.object({
  id: v.string(),
  type: v.string(),
  properties: v.record(v.string(), v.string()),
  children: v.array(v.lazy(() => controlSchema)),
});

const recordSchema = v.object({
  formatVersion: v.literal(1),
  activeId: v.optional(v.string()),
  documents: v.array(
    v.object({
      id: v.string(),
      kind: v.picklist(['screen', 'image']),
      name: v.string(),
      unsaved: v.optional(v.object({ screen: controlSchema, revision: v.number(), selectedId: v.string() })),
    }),
  ),
});

/** A clean screen is left out, as its file has it. So is the history. */
export function writeDraftRecord({ documents, activeId }: DocumentsState): string {
  return JSON.stringify({
    formatVersion: 1,
    activeId,
    documents: documents.map(({ id, kind, name, draft }) => ({
      id,
      kind,
      name,
      unsaved:
        draft && isDirty(draft)
          ? { screen: draft.screen, revision: draft.revision, selectedId: draft.selectedId }
          : undefined,
    })),
  } satisfies v.InferInput<typeof recordSchema>);
}

/** Gives nothing for a record that is damaged, or of another format. */
export function readDraftRecord(text: string): DocumentsState | undefined {
  let record: unknown;
  try {
    record = JSON.parse(text);
    // Checked and not parsed: valibot's copy would lack a property named `constructor`.
    if (!v.is(recordSchema, record)) return;
  } catch {
    return;
  }
  const documents = record.documents.map(({ id, kind, name, unsaved }) => {
    if (!unsaved) return { id, kind, name };
    const { screen, revision } = unsaved;
    const selectedId = (pathTo(screen, unsaved.selectedId).at(-1) ?? screen).id;
    return { id, kind, name, draft: { ...createDraft(screen, revision), selectedId, savedVersion: -1 } };
  });
  return { documents, activeId: (documents.find(({ id }) => id === record.activeId) ?? documents[0])?.id };
}
