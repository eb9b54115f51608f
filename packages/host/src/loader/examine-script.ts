import { MullionError } from '@mullion/infrastructure';
import { credentialsOf } from './is-allowed.ts';

/** Tells from what a classic script threw that it is none. */
export function findOtherFormat(thrown: unknown): MullionError | undefined {
  const isModule =
    /outside a module|Unexpected (token|keyword) 'export'|only appear at top level of a module/;
  const [what, type] = isModule.test(String(thrown))
    ? ['an ES module', 'module']
    : /System is not defined|variable: System/.test(String(thrown))
      ? ['for SystemJS', 'system']
      : [];
  if (what)
    return new MullionError('NO_MODULE', `Its script is ${what}. Add "type": "${type}" to its entry.`);
}

/**
 * Finds out what is wrong with a script, which its element never tells. Gives nothing if all is well now.
 * The request also replaces a bad copy in the browser's cache.
 */
export async function examineScript(
  url: string,
  integrity: string | undefined,
  signal: AbortSignal,
  thrown?: unknown,
) {
  const get = (options: RequestInit) => fetch(url, { signal, credentials: credentialsOf(url), ...options });
  try {
    const response = await get({ cache: 'reload' });
    const text = await response.text();
    if (!response.ok)
      return new MullionError('FETCH_FAILED', `The server answered ${response.status} for ${url}.`);
    if (/^\s*</.test(text)) {
      return new MullionError(
        'NOT_A_SCRIPT',
        `The server sent HTML where a script was expected, for ${url}.`,
      );
    }
  } catch (cause) {
    const advice = url.startsWith(`${location.origin}/`)
      ? ''
      : ', or does not allow this site to read it (CORS)';
    return new MullionError('FETCH_FAILED', `The server of ${url} could not be reached${advice}.`, { cause });
  }
  if (!integrity) return findOtherFormat(thrown);
  return get({ integrity, cache: 'force-cache' }).then(
    () => undefined,
    (cause) =>
      new MullionError(
        'INTEGRITY_MISMATCH',
        `The script ${url} does not match its integrity hash, so it was not run. A proxy or CDN may have changed it.`,
        { cause },
      ),
  );
}
