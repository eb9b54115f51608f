import {
  controlTypes,
  fileCreated,
  fileDeleted,
  fileOpened,
  fileRenamed,
  findImageMoves,
  followImages,
  notifyInProject,
  projectClosed,
  screenCorrected,
  type ProjectFile,
  type Projects,
} from '@mullion/designer';
import { createCommand, type ModuleContext } from '@mullion/infrastructure';
import { asUnsaved, createDraft, isDirty, withMovedImages } from '../editing/draft.ts';
import type { Documents, OpenDocument } from './create-documents.ts';
import type { Saver } from './create-saver.ts';
import { describeFailure } from './describe-failure.ts';
import { isBehind } from './is-behind.ts';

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

  function follow({ id, kind, draft }: OpenDocument, file: ProjectFile) {
    const { name, path, revision } = file;
    if (draft && !isBehind(draft, file)) {
      const level = draft.revision < revision ? { ...draft, revision } : draft;
      documents.update(id, { name, path, draft: level, elsewhere: undefined });
    } else if (draft && isDirty(draft)) {
      documents.update(id, { name, path, draft: asUnsaved(draft), elsewhere: 'changed' });
    } else {
      documents.update(id, { name, path, elsewhere: undefined });
      if (kind === 'screen') void read(file);
    }
  }

  function reconcile() {
    const { isRestoring, project } = projects.current.getState();
    if (isRestoring) return;
    for (const { id } of documents.all()) {
      const [document, file] = [documents.find(id), findFile(id)];
      // Its own save raises the file's revision a moment before the draft's.
      if (!document || saver.isSaving(id)) continue;
      const { draft } = document;
      if (file) follow(document, file);
      else if (!draft || !isDirty(draft)) documents.drop(id);
      else documents.update(id, { draft: asUnsaved(draft), elsewhere: project && 'deleted' });
    }
  }

  function open(file: ProjectFile) {
    unreadable.delete(file.id);
    documents.open(file);
  }

  function close({ id, name, path }: ProjectFile) {
    const draft = documents.find(id)?.draft;
    documents.drop(id);
    if (!draft || !isDirty(draft)) return;
    // A command, which a second click can't start while it runs.
    const restore = createCommand({
      async execute() {
        open(await projects.addScreen(name, draft.screen, path));
        dismiss();
      },
      onError: (error) =>
        notifyInProject(context, `${name} could not be restored. ${describeFailure(error)}`),
    });
    const dismiss = notifyInProject(context, `${name} was deleted with unsaved edits.`, {
      label: 'Restore',
      run: () => restore.execute(),
    });
  }

  const types = context.services.collection(controlTypes);
  /** By the list of files, so that a move in another browser tab is followed too, even across a reload. */
  function followMoves() {
    const { project, files } = projects.current.getState();
    if (!project) return;
    const moves = findImageMoves(documents.store.getState().images ?? [], files);
    const images = files.flatMap(({ id, kind, path }) => (kind === 'image' ? { id, kind, path } : []));
    documents.store.setState({ images });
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
