import type { Recorder } from '../work/record-actions.ts';
import type { Findings } from './create-survey.ts';
import type { Finding } from './find-obstacle.ts';

/**
 * Remembers what the trials of one release have found missing, so that a page which waits renders nothing. Another
 * trial is worth its cost only once the user has acted again, and after a pause that doubles each time.
 */
export function createTrialMemory({ countGestures }: Pick<Recorder, 'countGestures'>) {
  const missing = new Set<unknown>();
  let pause = 500;
  let last = { gestures: 0, until: 0 };

  const through = (judge: (thing: unknown, find: (findings: Findings) => Finding) => Finding): Findings => ({
    ofField: (field, view) => judge(field, (findings) => findings.ofField(field, view)),
    ofStore: (module, key) => judge(`${module} ${key}`, (findings) => findings.ofStore(module, key)),
    ofDocument: (view) => judge(view, (findings) => findings.ofDocument(view)),
  });

  return {
    /** Passes a trial's findings on, and notes those that are missing. */
    note(findings: Findings): Findings {
      pause *= 2;
      last = { gestures: countGestures(), until: performance.now() + pause };
      missing.clear();
      return through((thing, find) => {
        const finding = find(findings);
        if (finding === 'missing') missing.add(thing);
        return finding;
      });
    },

    recall(): Findings {
      const isDue = countGestures() > last.gestures && performance.now() > last.until;
      return through((thing) => (missing.has(thing) && !isDue ? 'missing' : 'untried'));
    },
  };
}
export type TrialMemory = ReturnType<typeof createTrialMemory>;
