import { MullionError, type Logger } from '@mullion/infrastructure';
import type { Runtime } from '@mullion/infrastructure/hosting';
import { Lateness, ModuleError } from '../catalogs/module-error.ts';
import type { Candidate } from '../catalogs/plan.ts';
import type { VisitNotes } from '../health/note-visit.ts';
import { watchCustomElements } from '../platform/watch-custom-elements.ts';
import { listPendingScripts, within } from './within.ts';
import { resolveAllowed } from './assert-usable.ts';
import { createOutages } from './create-outages.ts';
import { loadRemote } from './load-remote.ts';
import type { Hosting, Personal, Remote } from './remote.ts';

interface LoaderOptions {
  readonly holds: Runtime['holds'];
  readonly logger: Logger;
  readonly timeout: number;
  readonly signal: AbortSignal;
  readonly hosting: Hosting;
  readonly visit: VisitNotes;
  getRunning(name: string): Remote | undefined;
}

/** Equal for two releases with the same code, whatever else their entries say. */
const identifyCode = (release: Candidate) =>
  JSON.stringify({ ...release, id: 0, dependsOn: 0, views: 0, provides: 0 });

/** Gets a release's code, and remembers each module's last, so that activating it again needs no fetch. */
export function createLoader({
  holds,
  logger,
  timeout,
  signal: lifetime,
  getRunning,
  hosting,
  visit,
}: LoaderOptions) {
  const loaded = new Map<string, { code: string; remote: Remote }>();
  const elements = watchCustomElements(lifetime);
  const outages = createOutages({ logger, signal: lifetime, findIntegrity });

  function findIntegrity(name: string, url: string) {
    for (const remote of [getRunning(name), loaded.get(name)?.remote]) {
      const chunk = Object.entries(remote?.chunks ?? {}).find(
        ([path]) => new URL(path, remote?.url).href === url,
      );
      if (chunk || remote?.isForeign) return chunk?.[1] ?? '';
    }
  }

  /** Whether another build of the module has defined a custom element, which no page can define twice. */
  const clashes = (release: Candidate) =>
    ![undefined, identifyCode(release)].includes(elements.definers.get(release.name));

  /** Apart from `fetchCode`, whose variables a release's code would otherwise keep alive. */
  const createPersonal = (release: Candidate, module = release.name): Personal => ({
    module,
    enter: () => visit.enter(release),
    hold: (result) => holds.during(module, result),
    retry: (load) => outages.retry(module, load),
  });

  async function fetchCode(release: Candidate, signal: AbortSignal, isRetry: boolean) {
    const { name, module } = release;
    const code = identifyCode(release);
    const known = loaded.get(name);
    if (!module && known?.code === code && !(isRetry && elements.definers.get(name) !== code))
      return known.remote;
    if (!module && clashes(release))
      throw new MullionError(
        'RELOAD_NEEDED',
        'Another release of it has defined custom elements, so the page must be reloaded.',
      );

    const address = module ? undefined : resolveAllowed(release.entry, release.base);
    const listUrls = () => listPendingScripts(address?.href);
    // A hash makes the browser's copy as good as a new one. A request that still hangs would hold up the next.
    if (address && ((isRetry && !release.integrity) || listUrls().includes(address.href)))
      address.searchParams.set('retry', Date.now().toString(36));
    const expect = (url?: string) => url && elements.expect(name, code, url);
    expect(address?.href);

    const controller = new AbortController();
    const loading = loadRemote(release, address, createPersonal(release), controller.signal, hosting);
    const late = () => new Lateness('FETCH_FAILED', 'Its server did not answer in time.');
    const remote = await within(loading, { limit: timeout, signal, late, listUrls }).catch((error) => {
      controller.abort();
      throw error;
    });
    expect(remote.url);
    loaded.set(name, { code, remote });
    return remote;
  }

  return {
    outages,
    clashes,
    forget: (name: string) => void loaded.delete(name),
    hasDefinedElements: (name: string) => elements.definers.has(name),
    load: (release: Candidate, signal: AbortSignal, isRetry = false) =>
      fetchCode(release, signal, isRetry).catch((cause) => {
        const wasFetched = ['EVALUATION_FAILED', 'NO_MODULE'].includes(
          (cause as MullionError | undefined)?.code ?? '',
        );
        throw new ModuleError(release, wasFetched ? 'evaluate' : 'fetch', cause);
      }),
  };
}
export type Loader = ReturnType<typeof createLoader>;
