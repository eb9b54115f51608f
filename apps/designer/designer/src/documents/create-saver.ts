import type { Control, Projects } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import { createStore } from 'zustand/vanilla';
import { isDirty, type Draft } from '../editing/draft.ts';
import type { Documents } from './create-documents.ts';
import { describeFailure } from './describe-failure.ts';

export function createSaver(context: ModuleContext, projects: Projects, documents: Documents) {
  const dialogs = getDialogs(context);
  /** The last save that was asked for, of each document that has one under way. */
  const saving = createStore<Partial<Record<string, Promise<void>>>>(() => ({}));

  /** Edits made during the write have a later version, and so stay unsaved. */
  async function write(id: string, { screen, version }: Draft, over: number) {
    const revision = await projects.writeScreen(id, screen, over);
    documents.redraft(id, (draft) => ({ ...draft, revision, savedVersion: version }));
  }

  const addBeside = (id: string, name: string, screen: Control) =>
    projects.addScreen(name, screen, documents.find(id)?.path);

  /** The draft moves to a new file, with its history. */
  async function writeAsNew(id: string, name: string, draft: Draft) {
    const file = await addBeside(id, name, draft.screen);
    const latest = documents.find(id)?.draft ?? draft;
    documents.update(id, { draft: undefined });
    documents.open(file);
    documents.update(file.id, { draft: { ...latest, revision: file.revision, savedVersion: draft.version } });
  }

  async function settleConflict(id: string, name: string, draft: Draft) {
    const answer = await dialogs.ask({
      title: `${name} was changed in another browser tab`,
      message: `Both versions are kept. Choose which one becomes a copy; the other stays as ${name}.`,
      labels: { yes: 'Keep mine as a copy', no: 'Keep theirs as a copy' },
    });
    if (answer === 'yes') await writeAsNew(id, `${name} copy`, draft);
    if (answer !== 'no') return;
    const theirs = await projects.readScreen(id);
    await addBeside(id, `${name} copy`, theirs.screen);
    documents.activate(id);
    await write(id, draft, theirs.revision);
  }

  async function saveNow(id: string) {
    const { name = '', draft } = documents.find(id) ?? {};
    if (!draft || !isDirty(draft)) return;
    try {
      await write(id, draft, draft.revision).catch((error: { code?: unknown }) => {
        if (error.code === 'FILE_CHANGED') return settleConflict(id, name, draft);
        if (error.code === 'FILE_GONE') return writeAsNew(id, name, draft);
        throw error;
      });
      documents.update(id, { problem: undefined });
    } catch (error) {
      documents.update(id, {
        problem: `${name} could not be saved. Your edits are still here. ${describeFailure(error)}`,
      });
      documents.activate(id);
    }
  }

  /** Waits for the save before it, whose revision it needs. Never rejects: a failure shows in the document. */
  async function save(id: string) {
    const release = context.hold();
    const run = Promise.resolve(saving.getState()[id]).then(() => saveNow(id));
    saving.setState({ [id]: run });
    await run;
    if (saving.getState()[id] === run) saving.setState({ [id]: undefined });
    release();
  }

  async function close(id: string) {
    const document = documents.find(id);
    if (document && isDirty(document.draft)) {
      const answer = await dialogs.ask({
        title: 'Unsaved changes',
        message: `Save the changes to ${document.name} before closing it?`,
      });
      if (answer === 'cancel') return;
      if (answer === 'yes') await save(id);
      if (answer === 'yes' && isDirty(documents.find(id)?.draft)) return;
    }
    documents.drop(id);
  }

  return { saving, save, close, isSaving: (id: string) => saving.getState()[id] !== undefined };
}

export type Saver = ReturnType<typeof createSaver>;
