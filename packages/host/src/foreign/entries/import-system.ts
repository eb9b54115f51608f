// Fetched only for a remote that needs it.
import { shellShares } from '@mullion/host/shell-shares';
import { MullionError } from '@mullion/infrastructure';
import { diagnose } from '../../loader/diagnose.ts';
import { crossOriginOf } from '../../loader/is-allowed.ts';
import { pagesOwn, patchSystemJs, type Loader, type Registration } from '../../platform/patch-systemjs.ts';

const shared = 'mullion-shell:';
let installing: Promise<Loader> | undefined;

/** The scripts that our loaders have asked for, each with its hash if it has one. */
const asked = new Map<string, string | undefined>();

const findAttributes = (url: string, { integrity }: HTMLScriptElement) =>
  asked.has(url) ? { crossOrigin: crossOriginOf(url), integrity: asked.get(url) || integrity } : undefined;

/** One host's SystemJS. A name is looked up in the page's import map, and then among what the shell shares. */
export async function createSystem() {
  const system = await (installing ??= patchSystemJs(findAttributes));
  const base = Object.getPrototypeOf(system) as Loader;
  const loader = new (system.constructor as new () => Loader)();
  const hashes = new Map<string, string>();
  const constant = (exports: object): Registration => [
    [],
    (publish) => ({ execute: () => publish(exports) }),
  ];

  loader.resolve = (id, parent) => {
    try {
      return base.resolve.call(loader, id, parent);
    } catch (cause) {
      if (Object.hasOwn(shellShares, id)) return shared + id;
      const message = `It imports '${id}', which the shell does not share. Bundle it, or list it in a <script type="systemjs-importmap"> in the shell's page.`;
      throw new MullionError('REQUIRES_UNMET', message, { cause });
    }
  };
  loader.instantiate = async (url, ...rest) => {
    // Inside a single-spa page, a utility module keeps the one state that it has there.
    const running = !hashes.has(url) && pagesOwn?.get?.(url);
    if (running) return constant(running);
    asked.set(url, hashes.get(url));
    if (!url.startsWith(shared)) return base.instantiate.call(loader, url, ...rest);
    const exports = await shellShares[url.slice(shared.length)]?.();
    return constant({ default: exports, ...exports, __useDefault: false });
  };

  return async function importSystem(
    { url, integrity = '' }: { url: string; integrity?: string },
    signal: AbortSignal,
  ) {
    hashes.set(url, integrity);
    // Its build is being loaded afresh.
    loader.delete?.(url);
    return loader.import(url).catch(async (error: unknown) => {
      throw (!(error instanceof MullionError) && (await diagnose(url, integrity, signal))) || error;
    });
  };
}
