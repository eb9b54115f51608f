import { shellInfo } from '@mullion/host/shell-info';
import { findThrowingScript } from '../loader/load-script.ts';
import type { Registry } from '../modules/create-registry.ts';
import { readStack } from '../platform/read-stack.ts';

/**
 * React's boundaries miss what handlers, timers and promises throw. Such an error is laid at the module
 * whose script comes first in its stack.
 */
export function watchUncaughtErrors(
  registry: Registry,
  onError: (error: unknown) => void,
  signal: AbortSignal,
) {
  function handle(event: Event, error: unknown, file = '') {
    if (event.defaultPrevented) return;
    const scripts = [...readStack(error), file];
    const culprit = scripts.flatMap((url) =>
      registry
        .listRunning()
        .filter(({ remote }) => remote.url && url.startsWith(new URL('.', remote.url).href)),
    )[0];
    // The page around a library has errors of its own.
    if (!culprit)
      return scripts.some((url) => url.startsWith(shellInfo.library?.base ?? ''))
        ? onError(error)
        : undefined;
    event.preventDefault();
    culprit.scope.report('run', error);
  }

  // The loader reports a script that throws as it is evaluated.
  const onUncaught = (event: ErrorEvent) =>
    findThrowingScript(event) ?? handle(event, event.error ?? event.message, event.filename);
  addEventListener('error', onUncaught, { signal });
  addEventListener('unhandledrejection', (event) => handle(event, event.reason), { signal });
}
