import type { ProjectFile } from '@mullion/designer';
import type { ModuleContext, StateStorage } from '@mullion/infrastructure';
import { createClipboard } from '../editing/create-clipboard.ts';
import type { Draft } from '../editing/draft.ts';

export interface OpenDocument {
  /** The id of its file. */
  readonly id: string;
  readonly kind: 'screen' | 'image';
  readonly name: string;
  /** Where its file was last seen, so that a copy goes into the same folder. */
  readonly path?: string;
  /** Absent for an image, and for a screen that has not been read yet. */
  readonly draft?: Draft;
  /** Why the last read or save failed. */
  readonly problem?: string;
  /** What another browser tab did to the file while this one had unsaved edits. */
  readonly elsewhere?: 'changed' | 'deleted';
}

export interface DocumentsState {
  readonly documents: readonly OpenDocument[];
  readonly activeId?: string;
  /** The project's images, at the paths by which the drafts name them. */
  readonly images?: readonly Pick<ProjectFile, 'id' | 'kind' | 'path'>[];
}

/** The open documents, in the order of their tabs. */
export function createDocuments(context: ModuleContext, storage: StateStorage<DocumentsState>) {
  const store = context.state<DocumentsState>('documents', {
    version: 1,
    initial: { documents: [] },
    storage,
  });
  const all = () => store.getState().documents;
  const find = (id: string | undefined) => all().find((document) => document.id === id);

  function update(id: string, fields: Partial<OpenDocument>) {
    const document = find(id);
    const keys = Object.keys(fields) as (keyof OpenDocument)[];
    if (!document || keys.every((key) => document[key] === fields[key])) return;
    store.setState({ documents: all().map((each) => (each === document ? { ...each, ...fields } : each)) });
  }

  return {
    store,
    clipboard: createClipboard(context),
    all,
    find,
    update,
    activate: (activeId: string) => store.setState({ activeId }),

    /** Changes the draft as it is now, which after an `await` may not be as it was. */
    redraft(id: string, change: (draft: Draft) => Draft) {
      const draft = find(id)?.draft;
      if (draft) update(id, { draft: change(draft) });
    },

    open({ id, kind, name, path }: ProjectFile) {
      if (kind === 'folder') return;
      store.setState({ documents: find(id) ? all() : [...all(), { id, kind, name, path }], activeId: id });
    },

    drop(id: string) {
      const { activeId } = store.getState();
      const index = all().findIndex((document) => document.id === id);
      const documents = all().filter((document) => document.id !== id);
      store.setState({
        documents,
        activeId: activeId === id ? (documents[index] ?? documents.at(-1))?.id : activeId,
      });
    },
  };
}

export type Documents = ReturnType<typeof createDocuments>;
