import type { Dispose } from '../lifetime/dispose.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import type { Loss } from './take-snapshot.ts';

const outcomes = {
  form: 'is saved as plain data',
  part: 'is saved only in part',
  field: 'is not saved',
};

/** Warns once of each field that won't come back as it is, and shows a notice while its data is not saved. */
export function createLossReporter(context: ModuleContext, name: string) {
  const logged = new Set<string>();
  const notices = new Map<string, Dispose>();

  return function report(losses: ReadonlyMap<string, Loss>) {
    for (const [field, dismiss] of notices) {
      if ((losses.get(field)?.extent ?? 'form') !== 'form') continue;
      dismiss();
      notices.delete(field);
    }
    for (const [field, { extent, reason }] of losses) {
      const code = extent === 'form' ? 'STATE_FIELD_SIMPLIFIED' : 'STATE_FIELD_NOT_SAVED';
      if (!logged.has(code + field)) {
        logged.add(code + field);
        const message = `The field '${field}' of ${name} ${outcomes[extent]}, because it ${reason}.`;
        context.log({ level: 'warning', phase: 'state', code, message });
      }
      if (extent === 'form' || notices.has(field)) continue;
      const text =
        "Changes to '{field}' in {module} cannot all be saved, and may be lost when the page is closed.";
      notices.set(field, context.notify(text, undefined, { field, module: context.name }));
    }
  };
}
