// A preview's code has all of the user's rights, so it runs only in a tab whose user has agreed. That is kept in sessionStorage.
import type { ModuleContext } from '@mullion/infrastructure';
import { readManifest, type ModuleEntry, type Settings } from '@mullion/manifest';
import { previewName, previewPath, withPreview } from '@mullion/manifest/internal';
import { readRecord, writeRecord } from '../catalogs/browser-record.ts';
import type { Catalog, CatalogContent } from '../catalogs/catalog.ts';
import { fetchManifest } from '../catalogs/fetch-manifest.ts';
import { showPreviewNotice } from './show-preview-notice.tsx';

const parameter = 'mullion-preview';
const patience = 6000;

/** By site, as an origin may have several. */
const readOpened = () => readRecord<Record<string, string>>('preview', 'sessionStorage') ?? {};

function writeOpened(site: string, name: string | undefined) {
  const all = Object.entries({ ...readOpened(), [site]: name }).filter(([, value]) => value !== undefined);
  writeRecord('preview', all.length > 0 ? Object.fromEntries(all) : undefined, 'sessionStorage');
}

/** Reloads the page into a preview, or with no name, out of it. A user who stays for their unsaved work has called that off. */
function reloadInto(site: string, name?: string) {
  const attempt = new AbortController();
  const { signal } = attempt;
  let departures = 0;
  // No event says that the user has stayed, but only then can the page begin to leave a second time.
  addEventListener('beforeunload', () => ++departures > 1 && attempt.abort(), { signal });
  addEventListener('pagehide', () => writeOpened(site, name), { signal });
  const url = new URL(location.href);
  url.searchParams.delete(parameter);
  history.replaceState(history.state, '', url);
  location.reload();
}

/** A preview's failures are not those of any release. */
const withoutMonitor = (settings?: Settings) => settings && { ...settings, monitor: undefined };

/** Nothing if the site has no such preview. It throws if that can't be told. */
async function fetchPreview(name: string, base: string): Promise<readonly ModuleEntry[] | undefined> {
  if (!previewName.test(name)) return;
  const { status, bytes } = await fetchManifest(
    new URL(previewPath(name), base).href,
    AbortSignal.timeout(patience),
  );
  // A bucket answers 403 for a missing file, and some servers answer with their page.
  if ([403, 404, 410].includes(status) || (status < 300 && bytes[0] === '<'.charCodeAt(0))) return;
  if (status >= 300) throw new Error(`The server answered ${status} for the preview '${name}'.`);
  return (await readManifest(bytes)).manifest.modules;
}

/** Gives the catalogs to read, and if this tab has a preview open, the name under which its state is stored. */
export function startPreview(
  catalogs: readonly Catalog[],
  context: ModuleContext,
  site: string,
  search: string,
) {
  if (self !== top) return { catalogs };
  const opened = readOpened()[site];
  const linked = new URLSearchParams(search).get(parameter) ?? undefined;

  let isOffered = linked === undefined || linked === opened;
  async function offer(name: string, { base, settings }: CatalogContent) {
    const isListed =
      settings?.previews === true && base && (await fetchPreview(name, base).catch(() => undefined));
    if (!isListed)
      return void context.notify('This site has no preview {name}.', undefined, { name: name.slice(0, 100) });
    context.notify(
      'This link leads to the preview {name}. Its code has not been released, and can do all that you can do here.',
      { label: 'Open the preview', run: () => reloadInto(site, name) },
      { name },
    );
  }

  let setBar: ((hasEnded: boolean) => void) | undefined;
  function wrap(catalog: Catalog): Catalog {
    let last: { given: CatalogContent; text?: string; content: CatalogContent } | undefined;
    return {
      async read(...parameters) {
        const given = await catalog.read(...parameters);
        const { base, settings } = given;
        if (base === undefined) return given;
        if (!isOffered && linked !== undefined) void offer(linked, given);
        isOffered = true;
        if (opened === undefined) return given;

        setBar ??= showPreviewNotice(context, opened, () => reloadInto(site));
        const modules = settings?.previews === true ? await fetchPreview(opened, base) : undefined;
        setBar(!modules);
        const text = JSON.stringify(modules);
        if (last?.given === given && last.text === text) return last.content;
        const entries = withPreview(given.modules, modules ?? []).map((entry) =>
          entry?.settings ? { ...entry, settings: withoutMonitor(entry.settings) } : entry,
        );
        last = { given, text, content: { ...given, modules: entries, settings: withoutMonitor(settings) } };
        return last.content;
      },
    };
  }
  return {
    catalogs: catalogs.map(wrap),
    site: opened === undefined ? undefined : `${site} preview ${opened}`,
  };
}
