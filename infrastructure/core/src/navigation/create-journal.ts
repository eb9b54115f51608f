import type { Journal, JournalEntry, NavigationResult } from './navigation.ts';

/** Called once a navigation has succeeded, with nothing if its view opts out of the journal. */
export type RecordEntry = (entry: JournalEntry | undefined) => void;

export function createJournal(go: (entry: JournalEntry, record: RecordEntry) => Promise<NavigationResult>) {
  const behind: JournalEntry[] = [];
  const ahead: JournalEntry[] = [];
  let current: JournalEntry | undefined;

  async function step(from: JournalEntry[], to: JournalEntry[]): Promise<NavigationResult> {
    const neighbour = from.at(-1);
    if (!neighbour) return { success: false };
    return go(neighbour, () => {
      // The journal may have been cleared or moved while a guard or hook was awaited.
      if (from.at(-1) !== neighbour) return;
      if (current) to.push(current);
      current = from.pop();
    });
  }

  const record: RecordEntry = (entry) => {
    if (current) behind.push(current);
    current = entry;
    ahead.length = 0;
  };

  const journal: Journal = {
    current: () => current,
    canGoBack: () => behind.length > 0,
    canGoForward: () => ahead.length > 0,
    goBack: () => step(behind, ahead),
    goForward: () => step(ahead, behind),
    clear() {
      behind.length = ahead.length = 0;
      current = undefined;
    },
  };
  return { journal, record };
}
