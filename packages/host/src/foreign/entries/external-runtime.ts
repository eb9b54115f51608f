// A build with `experiments.externalRuntime` has no runtime of its own, and takes one from this global.
import { MullionError } from '@mullion/infrastructure';
import { credentialsOf } from '../../loader/is-allowed.ts';

export const runtimeGlobal = '_FEDERATION_RUNTIME_CORE';

export const describeMissingRuntime = (cause: unknown) =>
  new MullionError(
    'REQUIRES_UNMET',
    "It expects its host to provide the runtime of Module Federation, and the shell does not. Build it without 'experiments.externalRuntime'.",
    { cause },
  );

/** A classic script that lacks that runtime throws a mere TypeError, so its text must tell. Any other error stays as it is. */
export async function explainThrow(error: unknown, entry: string, signal: AbortSignal): Promise<unknown> {
  const hasThrown = error instanceof MullionError && error.code === 'EVALUATION_FAILED';
  if (!hasThrown || runtimeGlobal in self) return error;
  const text = await fetch(entry, { signal, credentials: credentialsOf(entry) })
    .then((response) => response.text())
    .catch(() => '');
  // One that provides the runtime names the global too, and says whom it is from.
  const isConsumer = text.includes(runtimeGlobal) && !text.includes('_FEDERATION_RUNTIME_CORE_FROM');
  return isConsumer ? describeMissingRuntime(error) : error;
}
