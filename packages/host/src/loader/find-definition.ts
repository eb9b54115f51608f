import { MullionError, type ModuleDefinition } from '@mullion/infrastructure';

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
