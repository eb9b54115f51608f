import { MullionError, type ModuleDefinition } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import type { Container } from './remote.ts';

/** Evaluates what a container exposes. */
export async function openContainer(container: Container | undefined, shareScope: object, expose: string) {
  if (typeof container?.get !== 'function') {
    throw new MullionError(
      'NO_MODULE',
      "Its script gave no Module Federation container. Check 'entry' and 'container'.",
    );
  }
  try {
    await container.init(shareScope);
    return Object((await container.get(expose))()) as Record<string, unknown>;
  } catch (cause) {
    throw new MullionError('EVALUATION_FAILED', `Its script threw an error: ${describeError(cause)}`, {
      cause,
    });
  }
}

/** A module may be the default export, any named one, or the exports themselves. */
export function findDefinition(exports: Record<string, unknown>): ModuleDefinition {
  const found = [exports.default, ...Object.values(exports), exports].find((value) => {
    const { activate, register } = Object(value) as ModuleDefinition;
    return typeof (activate ?? register) === 'function';
  });
  if (found) return found;
  throw new MullionError('NO_MODULE', "Its script exposes no module. Export what 'defineModule' returns.");
}
