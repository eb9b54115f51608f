import { MullionError } from '@mullion/infrastructure';
import { diagnose } from '../../loader/diagnose.ts';
import { crossOriginOf } from '../../loader/is-allowed.ts';

/** A browser may remember for good that a module could not be fetched, but a fragment makes it another module. */
const failures = new Map<string, number>();

/** `import()` takes no hash and sends no cookies to another origin, but uses what a link has fetched. */
export function preloadModule(url: string, integrity = ''): Promise<boolean> {
  const link = document.createElement('link');
  return new Promise<boolean>((resolve) => {
    Object.assign(link, { rel: 'modulepreload', crossOrigin: crossOriginOf(url), integrity, href: url });
    link.onload = link.onerror = (event) => resolve((event as Event).type === 'load');
    document.head.append(link);
  }).finally(() => link.remove());
}

export async function importModule(
  { url, integrity }: { url: string; integrity?: string },
  signal: AbortSignal,
): Promise<object> {
  const address = failures.has(url) ? `${url}#${failures.get(url)}` : url;
  try {
    if (!(await preloadModule(address, integrity))) {
      const problem = await diagnose(url, integrity, signal);
      // Otherwise it came whole, and `import` says what is wrong with it.
      if (problem) throw problem;
      if (integrity)
        throw new MullionError(
          'FETCH_FAILED',
          `The browser refused to run ${url} or a module that it imports.`,
        );
    }
    signal.throwIfAborted();
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ address)) as object;
  } catch (error) {
    failures.set(url, (failures.get(url) ?? 0) + 1);
    throw error;
  }
}
