// Each page keeps a copy of its unsaved screens in localStorage, and holds a lock for as long as it lives.
import type { Projects } from '@mullion/designer';
import type { Dispose, ModuleContext } from '@mullion/infrastructure';
import type { Documents, DocumentsState } from '../documents/create-documents.ts';
import { isDirty } from '../editing/draft.ts';
import { readDraftRecord, writeDraftRecord } from './draft-record.ts';

const prefix = 'mullion-designer:drafts:';
/** In sessionStorage: the key of this browser tab's copy, which a reload makes needless. */
const ownCopy = 'mullion-designer:copy-of-drafts';
const pause = 500;

const read = (key: string) => readDraftRecord(localStorage.getItem(key) ?? '');

function store(key: string, { documents, images }: DocumentsState) {
  if (documents.length > 0) localStorage.setItem(key, writeDraftRecord({ documents, images }));
  else localStorage.removeItem(key);
}

export function keepBeyondTab(context: ModuleContext, projects: Projects, documents: Documents) {
  const { signal } = context;
  const initial = { page: crypto.getRandomValues(new Uint32Array(2)).join('-') };
  const { page } = context.state('page', { version: 1, initial }).getState();
  const getProject = () => projects.current.getState().project?.id;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dismissWarning: Dispose | undefined;

  function flush() {
    clearTimeout(timer);
    const [project, unsaved] = [getProject(), documents.all().filter(({ draft }) => isDirty(draft))];
    if (projects.current.getState().isRestoring || (!project && unsaved.length > 0)) return;
    try {
      const [key, earlier] = [`${prefix}${project}:${page}`, sessionStorage.getItem(ownCopy)];
      store(key, { ...documents.store.getState(), documents: unsaved });
      if (earlier && earlier !== key) localStorage.removeItem(earlier);
      sessionStorage.setItem(ownCopy, key);
      dismissWarning = void dismissWarning?.();
    } catch {
      if (unsaved.length > 0)
        dismissWarning ??= context.notify(
          'This browser has no room to keep drafts. Save before you close this tab.',
        );
    }
  }

  context.whenLive(() => {
    const ended = new Promise((done) => signal.addEventListener('abort', done));
    navigator.locks?.request(prefix + page, { mode: 'shared' }, () => ended).catch(() => {});
    context.onDispose(
      documents.store.subscribe(() => {
        clearTimeout(timer);
        timer = setTimeout(flush, pause);
      }),
    );
    addEventListener('pagehide', flush, { signal });
    document.addEventListener('visibilitychange', flush, { signal });
    context.onDispose(() => clearTimeout(timer));
  });

  return {
    read,

    /** The keys of the copies whose pages are gone. Without HTTPS there are no locks, so open tabs count too. */
    async listLeft(project: string): Promise<string[]> {
      const { held = [] } = (await navigator.locks?.query()) ?? {};
      if (signal.aborted) return [];
      flush();
      const alive = [prefix + page, ...held.map(({ name }) => name)];
      const start = `${prefix}${project}:`;
      return Object.keys(localStorage).filter(
        (key) => key.startsWith(start) && !alive.includes(prefix + key.slice(start.length)),
      );
    },

    /** Takes a screen out of another page's copy, unless this page has no room for its own. */
    release(key: string, id: string) {
      flush();
      const copy = read(key);
      if (copy && !dismissWarning)
        store(key, { ...copy, documents: copy.documents.filter((document) => document.id !== id) });
    },
  };
}

export type DraftCopies = ReturnType<typeof keepBeyondTab>;
