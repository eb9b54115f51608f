import { shellInfo } from '@mullion/host/shell-info';
import type { Logger, MullionError } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import type { Blamer } from '../health/create-blame.ts';
import { findThrowingScript } from '../loader/load-script.ts';
import { readStack } from '../platform/read-stack.ts';

/**
 * React's boundaries miss what handlers, timers and promises throw. Such an error is laid at the module
 * whose script comes first in its stack.
 */
export function watchUncaughtErrors(
  blame: Blamer,
  logger: Logger,
  onError: (error: unknown) => void,
  signal: AbortSignal,
) {
  function handle(event: Event, error: unknown, file = '') {
    if (event.defaultPrevented) return;
    const [culprit] = blame.list(error, file);
    // The page around a library has errors of its own.
    if (!culprit)
      return [...readStack(error), file].some((url) => url.startsWith(shellInfo.library?.base ?? ''))
        ? onError(error)
        : undefined;
    event.preventDefault();
    const code = (error as MullionError | undefined)?.code;
    logger.log({
      level: 'error',
      ...culprit,
      phase: 'run',
      code,
      message: describeError(error),
      cause: error,
    });
  }

  // The loader reports a script that throws as it is evaluated.
  const onUncaught = (event: ErrorEvent) =>
    findThrowingScript(event) ?? handle(event, event.error ?? event.message, event.filename);
  addEventListener('error', onUncaught, { signal });
  addEventListener('unhandledrejection', (event) => handle(event, event.reason), { signal });
}
