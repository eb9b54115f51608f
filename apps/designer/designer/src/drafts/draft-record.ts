import { pathTo } from '@mullion/designer';
import * as v from 'valibot';
import type { DocumentsState } from '../documents/create-documents.ts';
import { controlSchema } from '../editing/control-schema.ts';
import { asUnsaved, createDraft, isDirty } from '../editing/draft.ts';

const recordSchema = v.object({
  formatVersion: v.literal(1),
  activeId: v.optional(v.string()),
  images: v.optional(
    v.array(v.object({ id: v.string(), kind: v.picklist(['folder', 'screen', 'image']), path: v.string() })),
  ),
  documents: v.array(
    v.object({
      id: v.string(),
      kind: v.picklist(['screen', 'image']),
      name: v.string(),
      path: v.optional(v.string()),
      unsaved: v.optional(v.object({ screen: controlSchema, revision: v.number(), selectedId: v.string() })),
    }),
  ),
});

/** A clean screen is left out, as its file has it. So is the history. */
export function writeDraftRecord({ documents, activeId, images = [] }: DocumentsState): string {
  return JSON.stringify({
    formatVersion: 1,
    activeId,
    images: [...images],
    documents: documents.map(({ id, kind, name, path, draft }) => ({
      id,
      kind,
      name,
      path,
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
    if (!v.is(recordSchema, record)) return;
  } catch {
    return;
  }
  const documents = record.documents.map(({ id, kind, name, path, unsaved }) => {
    if (!unsaved) return { id, kind, name, path };
    const { screen, revision } = unsaved;
    const selectedId = (pathTo(screen, unsaved.selectedId).at(-1) ?? screen).id;
    return { id, kind, name, path, draft: asUnsaved({ ...createDraft(screen, revision), selectedId }) };
  });
  return {
    documents,
    images: record.images,
    activeId: (documents.find(({ id }) => id === record.activeId) ?? documents[0])?.id,
  };
}
