import { downloadFile } from '@mullion/designer';
import type { Dispose, StateStorage } from '@mullion/infrastructure';
import type { DocumentsState } from '../documents/create-documents.ts';
import { isDirty } from '../editing/draft.ts';
import { readDraftRecord, writeDraftRecord } from './draft-record.ts';

const pause = 500;

/** A record that can't be read stays where it is, for the release that wrote it, and the next key is used. */
function findRecord(name: string) {
  const unreadable: string[] = [];
  for (;;) {
    const key = unreadable.length === 0 ? name : `${name}:${unreadable.length + 1}`;
    let text: string | null = null;
    try {
      text = sessionStorage.getItem(key);
    } catch {
      // Storage is blocked, which the first write will report.
    }
    const state = text === null ? undefined : readDraftRecord(text);
    if (text === null || state) return { key, state, unreadable };
    unreadable.push(text);
  }
}

/**
 * Keeps the documents in sessionStorage. Each browser tab has its own, so drafts never mix, and it can be
 * written as the page goes away, so no keystroke has to wait for it.
 */
export const inThisTab: StateStorage<DocumentsState> = ({ name, store, context, memory }) => {
  const { key, state, unreadable } = findRecord(name);
  // A later release inherits the store itself, which is fresher and has the history.
  const isFirst = !memory.has('started');
  if (isFirst && state) store.setState(state);

  let timer: ReturnType<typeof setTimeout> | undefined;
  let written: DocumentsState | undefined;
  let dismissWarning: Dispose | undefined;

  function flush() {
    clearTimeout(timer);
    const current = store.getState();
    if (current === written) return;
    try {
      sessionStorage.setItem(key, writeDraftRecord(current));
      written = current;
    } catch {
      if (current.documents.some(({ draft }) => isDirty(draft))) {
        dismissWarning ??= context.notify('This browser has no room for drafts. Save before you reload.');
        return;
      }
    }
    dismissWarning?.();
    dismissWarning = undefined;
  }

  context.whenLive(() => {
    memory.set('started', true);
    const { signal } = context;
    store.subscribe(() => {
      clearTimeout(timer);
      if (!signal.aborted) timer = setTimeout(flush, pause);
    });
    addEventListener('pagehide', flush, { signal });
    // A phone ends a hidden page without another event.
    document.addEventListener('visibilitychange', flush, { signal });
    context.onDispose(flush);

    for (const text of isFirst ? unreadable : []) {
      context.notify('Earlier drafts in this browser tab could not be read. They are kept as they are.', {
        label: 'Download them',
        run: () => downloadFile('drafts.json', new Blob([text], { type: 'application/json' })),
      });
    }
  });
};
