import { calculated, historyCleared, mathRegion } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import { inIndexedDb } from '@mullion/infrastructure/storage';
import { createHistoryViewModel, type HistoryState } from './create-history-view-model.ts';
import { HistoryView } from './history-view.tsx';
import { isCalculation } from './is-calculation.ts';

function validate(state: unknown): state is HistoryState {
  const entries = (state as Partial<HistoryState> | null)?.entries;
  return Array.isArray(entries) && entries.every(isCalculation);
}

export const historyModule = defineModule({
  // The entries are in `context.state`, and a release waits for an open dialog.
  nothingToLose: true,
  activate(context) {
    const model = createHistoryViewModel({
      store: context.state<HistoryState>('history', {
        version: 1,
        initial: { entries: [] },
        storage: inIndexedDb({ validate }),
      }),
      heard: context.state<{ readonly ids: readonly string[] }>('heard', {
        version: 1,
        initial: { ids: [] },
      }),
      confirmClear: () =>
        getDialogs(context).confirm({
          title: 'Clear all calculations?',
          message: 'They will be removed from every tab of this browser. This cannot be undone.',
          labels: { ok: 'Yes, clear' },
        }),
    });

    context.events.subscribe(calculated, model.record);
    const stop = model.store.subscribe(({ entries }, before) => {
      if (entries.length === 0 && before.entries.length > 0) context.events.publish(historyCleared);
    });
    context.signal.addEventListener('abort', stop);
    context.regions.add(mathRegion, {
      id: 'history',
      title: 'History',
      order: 40,
      view: () => <HistoryView model={model} />,
    });
  },
});
