import type { Activity, Diagnostics, Report } from '@mullion/infrastructure';
import { createStore } from 'zustand/vanilla';
import { previewLength, previewValue } from './preview-value.ts';

export const logLimit = 500;

/** Text only: a payload may change later, and keeping it would keep all that it refers to. */
interface LogEntry {
  readonly key: number;
  readonly time: number;
  readonly kind: 'event' | 'command' | Report['level'];
  readonly id: string;
  readonly module: string;
  readonly detail: string;
}

function describe(activity: Activity): Omit<LogEntry, 'key' | 'time'> {
  if (activity.kind === 'report') {
    const { level, code, phase, module = '', message } = activity.report;
    return { kind: level, id: code ?? phase, module, detail: message.slice(0, previewLength) };
  }
  const { kind, id, module, payload } = activity;
  return { kind, id, module, detail: payload === undefined ? '' : previewValue(payload) };
}

export function createLog(diagnostics: Pick<Diagnostics, 'subscribe'>) {
  const store = createStore(() => ({ entries: [] as readonly LogEntry[], paused: false }));
  let pending: LogEntry[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let key = 0;

  function flush() {
    clearTimeout(timer);
    timer = undefined;
    const fresh = pending.reverse();
    pending = [];
    store.setState(({ entries }) => ({ entries: [...fresh, ...entries].slice(0, logLimit) }));
  }

  return {
    store,
    /** Records until the returned function is called. */
    record() {
      const unsubscribe = diagnostics.subscribe((activity) => {
        if (store.getState().paused) return;
        if (pending.push({ ...describe(activity), key: key++, time: Date.now() }) > logLimit) pending.shift();
        // A storm of events costs one render, and a report made during a render sets no state in it.
        timer ??= setTimeout(flush, 100);
      });
      return () => {
        unsubscribe();
        flush();
      };
    },
    togglePause: () => store.setState(({ paused }) => ({ paused: !paused })),
    clear: () => {
      pending = [];
      store.setState({ entries: [] });
    },
  };
}
export type Log = ReturnType<typeof createLog>;
