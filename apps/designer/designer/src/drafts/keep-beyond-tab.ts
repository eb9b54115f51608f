// Each page keeps a copy of its unsaved screens in localStorage. Once that page is gone, another that has the project open takes them over.
import { fileOpened, type Projects } from '@mullion/designer';
import type { Dispose, ModuleContext } from '@mullion/infrastructure';
import type { Documents, OpenDocument } from '../documents/create-documents.ts';
import { isDirty } from '../editing/draft.ts';
import { readDraftRecord, writeDraftRecord } from './draft-record.ts';

const prefix = 'mullion-designer:drafts:';
/** In sessionStorage: the key of this browser tab's copy, which a reload makes needless. */
const ownCopy = 'mullion-designer:copy-of-drafts';
const pause = 500;

function store(key: string, documents: readonly OpenDocument[]) {
  if (documents.length > 0) localStorage.setItem(key, writeDraftRecord({ documents }));
  else localStorage.removeItem(key);
}

export function keepBeyondTab(context: ModuleContext, projects: Projects, documents: Documents): void {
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
      store(key, unsaved);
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

  async function adopt(project: string) {
    // A page holds a lock for as long as it lives. Without HTTPS there are none, and two open tabs may both get a draft.
    const { held = [] } = (await navigator.locks?.query()) ?? {};
    if (signal.aborted || getProject() !== project) return;
    flush();
    const alive = [prefix + page, ...held.map(({ name }) => name)];
    const start = `${prefix}${project}:`;
    for (const key of Object.keys(localStorage).filter((key) => key.startsWith(start))) {
      const left = alive.includes(prefix + key.slice(start.length))
        ? []
        : (readDraftRecord(localStorage.getItem(key) ?? '')?.documents ?? []);
      // One for a screen that has other edits here waits for the next time.
      const taken = left.filter(({ id }) => !isDirty(documents.find(id)?.draft));
      if (taken.length === 0) continue;
      const others = documents.all().filter(({ id }) => !taken.some((document) => document.id === id));
      documents.store.setState(({ activeId = taken[0]?.id }) => ({
        documents: [...others, ...taken],
        activeId,
      }));
      flush();
      if (!dismissWarning)
        store(
          key,
          left.filter((document) => !taken.includes(document)),
        );
      context.notify(
        `Unsaved edits from a closed browser tab are back: ${taken.map(({ name }) => name).join(', ')}.`,
      );
    }
  }

  context.whenLive(() => {
    const ended = new Promise((done) => signal.addEventListener('abort', done));
    navigator.locks?.request(prefix + page, { mode: 'shared' }, () => ended).catch(() => {});
    let open: string | undefined;
    // Where storage is blocked, there is nothing to take over.
    const look = () => void (open && adopt(open).catch(() => {}));
    function onProject() {
      if (open !== (open = getProject())) look();
    }
    onProject();
    addEventListener('focus', look, { signal });
    context.events.subscribe(fileOpened, look);
    context.onDispose(projects.current.subscribe(onProject));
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
}
