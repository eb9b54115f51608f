import {
  controlTypes,
  fileCreated,
  fileDeleted,
  fileOpened,
  fileRenamed,
  findImageMoves,
  followImages,
  projectClosed,
  screenCorrected,
  type ProjectFile,
  type Projects,
} from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { createDraft, isDirty, withMovedImages } from '../editing/draft.ts';
import type { Documents, OpenDocument } from './create-documents.ts';
import type { Saver } from './create-saver.ts';
import { describeFailure } from './describe-failure.ts';

/** Keeps the documents in step with Explorer's files. Only a clean document is ever replaced or closed unasked. */
export function followFiles(
  context: ModuleContext,
  projects: Projects,
  documents: Documents,
  saver: Saver,
): void {
  const { events } = context;
  const reading = new Set<string>();
  /** The revision of each file that could not be read. It is tried again once it changes or is opened again. */
  const unreadable = new Map<string, number>();
  const findFile = (id: string) => projects.current.getState().files.find((file) => file.id === id);

  async function read({ id, name, revision }: ProjectFile) {
    if (reading.has(id) || unreadable.get(id) === revision) return;
    reading.add(id);
    let outcome: Partial<OpenDocument>;
    try {
      const stored = await projects.readScreen(id);
      outcome = { draft: createDraft(stored.screen, stored.revision), problem: undefined };
    } catch (error) {
      unreadable.set(id, revision);
      outcome = { problem: `${name} could not be read. ${describeFailure(error)}` };
    }
    reading.delete(id);
    if (context.signal.aborted) return;
    const { draft } = documents.find(id) ?? {};
    if (!draft || (!isDirty(draft) && draft.revision < (outcome.draft?.revision ?? revision)))
      documents.update(id, outcome);
    reconcile();
  }

  function reconcile() {
    const { isRestoring, project } = projects.current.getState();
    if (isRestoring) return;
    for (const { id } of documents.all()) {
      const [document, file] = [documents.find(id), findFile(id)];
      // Its own save raises the file's revision a moment before the draft's.
      if (!document || saver.isSaving(id)) continue;
      const { kind, draft, name } = document;
      const isBehind = file !== undefined && kind === 'screen' && (!draft || draft.revision < file.revision);
      if (isDirty(draft)) {
        const elsewhere = isBehind ? 'changed' : project && !file ? 'deleted' : undefined;
        documents.update(id, { name: file?.name ?? name, elsewhere });
      } else if (file) {
        documents.update(id, { name: file.name, elsewhere: undefined });
        if (isBehind) void read(file);
      } else documents.drop(id);
    }
  }

  function open(file: ProjectFile) {
    unreadable.delete(file.id);
    documents.open(file);
  }

  function close({ id, name }: ProjectFile) {
    const draft = documents.find(id)?.draft;
    documents.drop(id);
    if (!draft || !isDirty(draft)) return;
    const dismiss = context.notify(`${name} was deleted with unsaved edits.`, {
      label: 'Restore',
      async run() {
        try {
          open(await projects.addScreen(name, draft.screen));
          dismiss();
        } catch (error) {
          context.notify(`${name} could not be restored. ${describeFailure(error)}`);
        }
      },
    });
  }

  const types = context.services.collection(controlTypes);
  let { files: lastFiles } = projects.current.getState();
  /** By the list of files, so that a move in another browser tab is followed too. */
  function followMoves() {
    const moves = findImageMoves(lastFiles, (lastFiles = projects.current.getState().files));
    if (moves.size === 0) return;
    const correct = followImages(moves, types.getState());
    for (const { id } of documents.all()) documents.redraft(id, (draft) => withMovedImages(draft, correct));
    documents.clipboard.setState(({ control }) => ({ control: control && correct.inControl(control) }));
  }

  context.effect(() => {
    followMoves();
    return projects.current.subscribe(followMoves);
  });
  events.subscribe(screenCorrected, ({ id, revision }) =>
    documents.redraft(id, (draft) => (draft.revision === revision - 1 ? { ...draft, revision } : draft)),
  );
  events.subscribe(fileCreated, open);
  events.subscribe(fileOpened, open);
  events.subscribe(fileRenamed, ({ id, name }) => documents.update(id, { name }));
  events.subscribe(fileDeleted, close);
  events.subscribe(projectClosed, () => documents.store.setState({ documents: [], activeId: undefined }));
  for (const source of [projects.current, documents.store, saver.saving])
    context.effect(() => source.subscribe(reconcile));
  context.whenLive(reconcile);
}
