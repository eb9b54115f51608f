import { createCommand } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand/vanilla';

export function createNotesViewModel(store: StoreApi<{ text: string }>) {
  const setText = (text: string) => store.setState({ text });
  const countWords = () => store.getState().text.match(/\S+/g)?.length ?? 0;
  const clear = createCommand({
    execute: () => setText(''),
    canExecute: () => store.getState().text !== '',
    observes: [store],
  });
  return { store, setText, countWords, clear };
}
export type NotesViewModel = ReturnType<typeof createNotesViewModel>;
