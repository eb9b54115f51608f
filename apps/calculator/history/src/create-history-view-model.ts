import type { Calculation } from '@mullion/calculator';
import type { StoreApi } from 'zustand';
import { isCalculation } from './is-calculation.ts';

export interface HistoryState {
  readonly entries: readonly Calculation[];
}

interface Dependencies {
  readonly store: StoreApi<HistoryState>;
  /**
   * The ids that this page has already recorded. Each new release is sent the retained events again, and
   * `store` can't tell which of them are new: an entry may have been cleared, here or in another browser tab.
   */
  readonly heard: StoreApi<{ readonly ids: readonly string[] }>;
  readonly confirmClear: () => Promise<boolean>;
}

const limit = 1000;

/** Joining the lists of two browser tabs can leave the stored one out of order, and a little too long. */
function list({ entries }: HistoryState): Calculation[] {
  return [...entries].sort((a, b) => Number(a.time < b.time) - Number(a.time > b.time)).slice(0, limit);
}

export function createHistoryViewModel({ store, heard, confirmClear }: Dependencies) {
  return {
    store,
    list,

    record(calculation: Calculation) {
      // One malformed entry would make the whole stored list unreadable.
      if (!isCalculation(calculation))
        throw new TypeError(
          "A 'calculated' event needs an id, time, formula and total. Make it with createCalculation.",
        );
      const { id, time, formula, total, decimal } = calculation;
      const added = { id, time, formula, total, ...(decimal && { decimal }) };
      if (heard.getState().ids.includes(id)) return;
      heard.setState(({ ids }) => ({ ids: [id, ...ids].slice(0, limit) }));
      store.setState((state) => ({
        entries: [added, ...list(state).filter((entry) => entry.id !== id)].slice(0, limit),
      }));
    },

    /** Asks first, and answers whether it cleared. */
    async clear(): Promise<boolean> {
      const confirmed = await confirmClear();
      if (confirmed) store.setState({ entries: [] });
      return confirmed;
    },

    toText: () =>
      list(store.getState())
        .map(({ time, formula }) => `${time}  ${formula.replace(/\s+/g, ' ')}\n`)
        .join(''),
  };
}

export type HistoryViewModel = ReturnType<typeof createHistoryViewModel>;
