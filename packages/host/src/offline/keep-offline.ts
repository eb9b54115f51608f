// Installs the service worker, and tells it what to store. It is imported once a page with `offline` has started.
import { shellInfo } from '@mullion/host/shell-info';
import type { Logger } from '@mullion/infrastructure';
import { describeError, whenIdle, type RegionManager } from '@mullion/infrastructure/hosting';
import { getBase, readBaseTag } from '../catalogs/get-base.ts';
import { credentialsOf, isAllowed } from '../loader/is-allowed.ts';
import type { Registry } from '../modules/create-registry.ts';
import { findFolder, parseMarker, workerFile, type Marker, type Order, type Receipt } from './protocol.ts';

export interface OfflineHost {
  readonly registry: Registry;
  readonly regions: RegionManager;
  readonly logger: Logger;
  readonly signal: AbortSignal;
  getLiveShell(): string | undefined;
}

/** A page has one worker, which must hear what all of its hosts need. */
const hosts = new Set<OfflineHost>();
const urgency = ['startup', 'idle', 'on-demand'];
const savesData = () => (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;

function listReleases() {
  const registries = [...hosts].map(({ registry }) => registry);
  const plans = registries
    .flatMap((registry) => registry.list().flatMap(({ plan, isListed }) => (isListed ? plan : [])))
    .sort((a, b) => urgency.indexOf(a.load) - urgency.indexOf(b.load));
  const wanted = [
    ...plans.flatMap(({ releases }) => releases.slice(0, 1)),
    ...registries.flatMap((registry) => registry.listRunning().map(({ release }) => release)),
    // With these, a rollback takes effect without a download.
    ...plans.flatMap(({ releases, fallback }) => [...releases.slice(1), fallback ?? []].flat()),
  ].flatMap((release) => {
    const folder = release.module ? undefined : findFolder(release);
    if (!folder || !isAllowed(new URL(folder))) return [];
    return { folder, credentials: credentialsOf(folder), integrity: release.integrity };
  });
  return wanted.filter(({ folder }, at) => wanted.findIndex((other) => other.folder === folder) === at);
}

function listClaims(root: string) {
  const routed = [...hosts].flatMap(({ regions }) => regions.mounted());
  const paths = routed.flatMap((region) =>
    region.listSources().flatMap((source) => region.routing?.basePathOf(source) ?? []),
  );
  // A view at the site's own path owns nothing below it.
  return [...new Set(paths)].filter((path) => `${path}/`.length > root.length && path !== '/').sort();
}

async function install(site: URL): Promise<ServiceWorkerRegistration | undefined> {
  const script = new URL(workerFile + (readBaseTag() === undefined ? '' : '?paths'), site).href;
  const present = await navigator.serviceWorker.getRegistration(site);
  const other = present?.scope === site.href && (present.active ?? present.waiting ?? present.installing);
  if (other && !other.scriptURL.startsWith(site.href + workerFile))
    throw new Error(`The site has another service worker, ${other.scriptURL}, and can have only one.`);
  // Its worker may be removing itself at this moment, which registering again would undo.
  if ('mullionStored' in document) return other ? present : undefined;
  // A tool that blocks workers gives nothing.
  const registration = (await navigator.serviceWorker.register(script)) as
    ServiceWorkerRegistration | undefined;
  const coming = registration?.installing ?? registration?.waiting;
  while (coming && !['activated', 'redundant'].includes(coming.state))
    await new Promise((done) => coming.addEventListener('statechange', done, { once: true }));
  return registration;
}

/** Keeps the store in step with the host's modules, for as long as the host lives. */
export function keepOffline(host: OfflineHost, content: string): void {
  const { registry, logger, signal } = host;
  const marker = parseMarker(content);
  const site = new URL('.', getBase());
  // An address that is not secure has no service workers.
  if (!marker || signal.aborted || !('serviceWorker' in navigator)) return;
  hosts.add(host);
  signal.addEventListener('abort', () => hosts.delete(host));
  const logged = new Set<string>();
  const fetched = new Set<string>();
  let registration: Promise<ServiceWorkerRegistration | undefined> | undefined;
  let last: string | undefined;
  let lastPort: MessagePort | undefined;
  let isDue = false;
  const listPlanned = () =>
    registry
      .list()
      .flatMap(({ plan, isListed }) => (isListed ? plan.releases.map(({ id }) => id) : []))
      .join();
  let planned = listPlanned();
  let since = performance.timeOrigin;

  function log(level: 'info' | 'warning', code: string, message: string) {
    if (logged.size < logged.add(message).size) logger.log({ level, phase: 'load', code, message });
  }

  function createOrder(marker: Marker): Order {
    const releases = listReleases();
    const folders = [`${site.href}shell/`, ...releases.map(({ folder }) => folder)];
    const isInRelease = (url: string) => folders.some((folder) => url.startsWith(folder));
    return {
      formatVersion: 1,
      marker,
      liveShell: host.getLiveShell(),
      address: performance.getEntriesByType('navigation')[0]?.name ?? site.href,
      isFromStore: 'mullionStored' in document,
      claims: listClaims(site.pathname),
      releases,
      since,
      limit: (shellInfo.offline?.megabytes ?? 0) * 1e6,
      only: savesData() ? [...fetched].filter(isInRelease).sort() : undefined,
    };
  }

  function report({ isStored, missing }: Receipt) {
    for (const { folder, reason } of missing)
      log('warning', 'NOT_STORED', `${folder} is not stored for use offline. ${reason}`);
    if (!isStored) return;
    // The browser would keep every one.
    performance.clearMarks('mullion/offline');
    performance.mark('mullion/offline', { detail: { missing } });
  }

  async function send(marker: Marker) {
    isDue = false;
    registration ??= install(site).catch((error: unknown) => {
      // A browser that is set to keep no data is no fault of the site's.
      const isRefusal = error instanceof DOMException && !/MIME|redirect/.test(error.message);
      log(
        isRefusal ? 'info' : 'warning',
        'NOT_STORED',
        `The page can't be used offline. ${describeError(error)}`,
      );
      return (registration = undefined);
    });
    const worker = (await registration)?.active;
    if (planned !== (planned = listPlanned())) since = Date.now();
    const order = createOrder(marker);
    if (!worker || signal.aborted || last === (last = JSON.stringify(order))) return;
    const { port1, port2 } = new MessageChannel();
    // Only the latest order's receipt is of use, and an open port would stay for as long as the worker is behind.
    lastPort?.close();
    lastPort = port1;
    port1.onmessage = ({ data }: MessageEvent<Receipt>) => {
      port1.close();
      report(data);
    };
    worker.postMessage(order, [port2]);
  }

  const schedule = () => {
    if (isDue || signal.aborted) return;
    isDue = true;
    whenIdle(() => void send(marker));
  };
  const downloads = new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) if (/\/(shell|modules)\//.test(name)) fetched.add(name);
    schedule();
  });
  if (savesData()) downloads.observe({ type: 'resource', buffered: true });
  const stops = [registry.subscribe(schedule), () => downloads.disconnect()];
  signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
  // What could not be fetched may be there now.
  addEventListener(
    'online',
    () => {
      last = undefined;
      schedule();
    },
    { signal },
  );
  schedule();
}
