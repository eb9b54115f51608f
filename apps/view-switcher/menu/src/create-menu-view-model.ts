import { createCommand, type Events } from '@mullion/infrastructure';
import { entries, showView1aEvent, showView1Event, showViewEvent } from '@mullion/view-switcher';
import type { StoreApi } from 'zustand/vanilla';

const texts = Object.values(entries);
const ownEvents = new Map([
  [entries.triggers, showView1Event],
  [entries.classes, showView1aEvent],
]);

export function createMenuViewModel(store: StoreApi<{ selected: string }>, events: Events) {
  const select = createCommand<string>({
    execute(text) {
      store.setState({ selected: text });
      events.publish(ownEvents.get(text) ?? showViewEvent, text);
    },
    canExecute: (text) => text !== '',
  });
  const next = createCommand({
    execute: () => select.execute(texts[(texts.indexOf(store.getState().selected) + 1) % texts.length] ?? ''),
  });
  return { store, texts, select, next, repeat: () => void select.execute(store.getState().selected) };
}
export type MenuViewModel = ReturnType<typeof createMenuViewModel>;
