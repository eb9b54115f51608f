import { MullionError } from '@mullion/infrastructure';

/** Finds out what is wrong with a script, with code that a clean start does without. If that can't be had, the network is down. */
export function diagnose(
  url: string,
  integrity: string | undefined,
  signal: AbortSignal,
  thrown?: unknown,
): Promise<MullionError | undefined> {
  return import('./examine-script.ts').then(
    ({ examineScript }) => examineScript(url, integrity, signal, thrown),
    (cause) => new MullionError('FETCH_FAILED', `The server of ${url} could not be reached.`, { cause }),
  );
}
