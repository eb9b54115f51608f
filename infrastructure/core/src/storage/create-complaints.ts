import { describeError } from '../errors/describe-error.ts';
import type { MullionError } from '../errors/mullion-error.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import { fillText } from '../modules/fill-text.ts';
import type { ModuleContext } from '../modules/module-context.ts';

export function isUnusableRecord(error: unknown): boolean {
  const { code } = Object(error) as Partial<MullionError>;
  return code === 'STATE_TOO_NEW' || code === 'STATE_UNREADABLE';
}

/** Tells the user and the logger once of each trouble with storage, and withdraws the notice when it is over. */
export function createComplaints(context: ModuleContext, startAfresh: () => unknown) {
  let current: { text: string; dismiss: Dispose } | undefined;

  function clear() {
    current?.dismiss();
    current = undefined;
  }

  function raise(cause: unknown) {
    const { code, name } = Object(cause) as Partial<MullionError> & { name?: string };
    const isUnusable = isUnusableRecord(cause);
    const reason = String(name) === 'QuotaExceededError' ? 'is full' : 'cannot be used';
    const text = isUnusable
      ? `The saved data of {module} ${describeError(cause)}. It is kept as it is, and changes are not saved.`
      : `This browser's storage ${reason}, so changes in {module} last only until the page is closed.`;
    if (text === current?.text) return;
    clear();
    const action =
      code === 'STATE_UNREADABLE' ? { label: 'Set it aside and start afresh', run: startAfresh } : undefined;
    const values = { module: context.name };
    current = { text, dismiss: context.notify(text, action, values) };
    context.log({
      level: 'warning',
      phase: 'state',
      code: isUnusable ? code : 'STORAGE_FAILED',
      message: fillText(text, values),
      cause,
    });
  }

  return { raise, clear };
}
