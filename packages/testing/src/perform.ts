import { act } from 'react';

const flag = 'IS_REACT_ACT_ENVIRONMENT';

/** Runs a change, and resolves once React has shown all that follows from it. */
export async function perform(change: () => unknown): Promise<void> {
  const before: unknown = Reflect.get(globalThis, flag);
  Reflect.set(globalThis, flag, true);
  try {
    await act(async () => void (await change()));
  } finally {
    Reflect.set(globalThis, flag, before);
  }
}

/** The same for a change that takes effect at once. */
export function performNow(change: () => void): void {
  const before: unknown = Reflect.get(globalThis, flag);
  Reflect.set(globalThis, flag, true);
  try {
    act(change);
  } finally {
    Reflect.set(globalThis, flag, before);
  }
}
