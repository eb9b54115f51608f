import { MullionError, type ModuleDefinition } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import type { Container } from './remote.ts';

/** Evaluates what a container exposes. `check` may still refuse it, before any of its own code has run. */
export async function openContainer(
  container: Container | undefined,
  shareScope: object,
  expose: string,
  check?: () => void,
) {
  if (typeof container?.get !== 'function') {
    throw new MullionError(
      'NO_MODULE',
      "Its script gave no Module Federation container. Check 'entry' and 'container'.",
    );
  }
  async function evaluate(step: () => unknown) {
    try {
      return await step();
    } catch (cause) {
      throw new MullionError('EVALUATION_FAILED', `Its script threw an error: ${describeError(cause)}`, {
        cause,
      });
    }
  }
  await evaluate(() => container.init(shareScope));
  check?.();
  return Object(await evaluate(async () => (await container.get(expose))())) as Record<string, unknown>;
}

export function isDefinition(value: unknown): value is ModuleDefinition {
  const { activate, register } = Object(value) as ModuleDefinition;
  return typeof (activate ?? register) === 'function';
}

/** A module may be the default export, any named one, or the exports themselves. */
export function findDefinition(exports: Record<string, unknown>): ModuleDefinition {
  const found = [exports.default, ...Object.values(exports), exports].find(isDefinition);
  if (found) return found;
  throw new MullionError('NO_MODULE', "Its script exposes no module. Export what 'defineModule' returns.");
}
