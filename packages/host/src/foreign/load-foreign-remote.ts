// Loads a remote that the CLI did not build. A site without one never downloads this folder's code.
import { MullionError, type ModuleDefinition } from '@mullion/infrastructure';
import type { Candidate } from '../catalogs/plan.ts';
import { resolveAllowed } from '../loader/assert-usable.ts';
import { loadBuiltRemote } from '../loader/load-built-remote.ts';
import type { Hosting, Personal, Remote } from '../loader/remote.ts';
import { adaptExports } from './adapters/adapt-exports.ts';
import { preloadModule } from './entries/import-module.ts';
import { createEntries, isEsm, type EntryOptions, type Opened } from './entries/open-entry.ts';
import { assertEvalAllowed, explainFailure, isVersionClash } from './explain-failure.ts';
import { addBuild, getBuild, removeBuild, type Build } from './page/builds.ts';
import { isRootRelative, locate, relocateAssets, relocateFolder, watchImages } from './page/locate.ts';
import { addSheet, awaitSheets, showSheets } from './page/sheets.ts';
import { check, watchPage } from './page/watch-page.ts';
import {
  listExposedFiles,
  readFederationManifest,
  type FederationManifest,
} from './read-federation-manifest.ts';
import { requestRemote } from './request-remote.ts';
import { createRetirer } from './retire-loads.ts';

interface Load {
  readonly release: Candidate;
  readonly address: URL;
  readonly manifest?: FederationManifest;
  readonly personal: Personal;
  readonly hosting: Hosting;
  readonly signal: AbortSignal;
}

/** What a second attempt does differently. */
type Variant = Pick<EntryOptions, 'isAsDeclared' | 'isAlone'>;

const hosts = new WeakMap<Hosting, ReturnType<typeof createEntries>>();
const retirers = new WeakMap<Hosting, ReturnType<typeof createRetirer>>();
/** For each build, the modules that have loaded it or are doing so, with the release that they took it for. */
const claims = new WeakMap<Build, Map<object, { readonly name: string; readonly version?: string }>>();

export async function loadForeignRemote(
  release: Candidate,
  address: URL,
  personal: Personal,
  signal: AbortSignal,
  hosting: Hosting,
): Promise<Remote> {
  const manifest = address.pathname.endsWith('.json')
    ? await readFederationManifest(address.href, release.integrity, signal)
    : undefined;
  if (manifest?.mullion?.release) {
    const { entry, integrity } = manifest.mullion.release;
    return loadBuiltRemote(
      { ...release, integrity },
      resolveAllowed(entry, address.href).href,
      personal,
      signal,
    );
  }
  if (manifest?.metaData.getPublicPath && !manifest.metaData.publicPath) assertEvalAllowed();
  watchPage();
  const load = { release, address, manifest, personal, hosting, signal };
  return attempt(load, {}).catch(async (error: unknown) => {
    // A script of `mullion build` can't announce itself as an ES module. An older shell ignored `type`.
    if (release.type && /setting 'mullion'|currentScript(\.mullion| is null)/.test(String(error)))
      return loadBuiltRemote(release, address.href, personal, signal);
    const failure = await explainFailure(error, signal);
    // Nothing can correct what an ES module imports.
    if (
      /dynamically imported/.test(String(error)) &&
      isRootRelative(manifest?.metaData.publicPath ?? '') &&
      failure instanceof Error
    )
      failure.message += " If it is not at the top of its origin, build it with the public path 'auto'.";
    throw failure;
  });
}

async function attempt(load: Load, variant: Variant): Promise<Remote> {
  const { release, address, manifest, personal, hosting, signal } = load;
  if (!hosts.has(hosting)) hosts.set(hosting, createEntries());
  const entries = hosts.get(hosting) as ReturnType<typeof createEntries>;
  const expose = chooseExpose(release, manifest);
  const { folder, isGuess } = findFolder(load, variant);
  const claim = {};
  let build: Build | undefined;
  let opened: Opened | undefined;
  let knownElements = 0;
  let isModule = false;
  /** A loader of modules runs each file once, so at a rollback nothing would bring a retired build's styles back. */
  let canRetire = false;

  async function open({ url, type, name }: { url: string; type: string; name: string }) {
    const own = (build = findBuild(resolveAllowed(url, address.href).href, release));
    claims.set(own, (claims.get(own) ?? new Map()).set(claim, release));
    knownElements = own.elements.length;
    const files = Object.entries(manifest?.mullion?.files ?? {});
    if (files.length > 0)
      own.hashes = new Map(files.map(([path, hash]) => [new URL(path, address).href, hash]));
    if (folder) own.folder = folder;
    if (folder && manifest) own.exposedFiles = listExposedFiles(manifest, folder);
    isModule = isEsm(type);
    canRetire = !isModule && type !== 'system';
    const { publicPath = '' } = manifest?.metaData ?? {};
    // An ES module's own public path is out of reach.
    if (isModule)
      own.relocate ??=
        folder && isRootRelative(publicPath)
          ? relocateFolder(new URL(publicPath, location.href).href, folder)
          : relocateAssets(own.entry);
    const fetching =
      folder && fetchAssets(own, manifest?.exposes.find(({ path }) => path === expose)?.assets, type);

    const integrity = manifest ? own.hashes?.get(own.entry) : release.integrity;
    const versions = new Map(
      manifest?.shared.flatMap(({ name, version = '' }) =>
        /^(0\.)?[1-9]/.test(version) ? [[name, version]] : [],
      ),
    );
    personal.enter();
    const opening = entries.open(
      own,
      { personal, type, name, integrity, folder, versions, ...variant },
      signal,
    );
    return (await Promise.all([opening.then((result) => (opened = result)), fetching]))[0].container;
  }

  function letGo() {
    if (!build || !claims.get(build)?.delete(claim) || claims.get(build)?.size) return;
    opened?.close();
  }
  signal.addEventListener('abort', letGo);

  function retire() {
    // The claim stays too, or a rollback would start the build afresh, without that package's styles.
    if (opened?.hasSharedCopy()) return;
    letGo();
    // A custom element stays defined, and runs its build's code.
    if (!build || claims.get(build)?.size || build.usedByOthers || build.elements.length > 0) return;
    opened?.forget();
    removeBuild(build);
  }

  try {
    const located =
      manifest && folder ? { ...manifest, metaData: { ...manifest.metaData, publicPath: folder } } : manifest;
    const exports = await requestRemote({ ...release, url: address.href, manifest: located, expose, open });
    const own = build as Build;
    const missing = await awaitSheets(own);
    // A stock host goes on without a stylesheet that only the manifest asks for. A published build has a fallback.
    if (missing && own.hashes) throw describeMissing(missing);
    const definition = await adaptExports(exports, release, {
      member: (opened as Opened).member,
      shell: entries.shell,
      elements: own.elements.slice(own.elements.length > knownElements ? knownElements : 0),
      adapters: hosting.adapters,
    });
    if (!retirers.has(hosting)) retirers.set(hosting, createRetirer());
    if (canRetire && !signal.aborted) retirers.get(hosting)?.(release.name, { build: own, retire });
    const scripts = [...(own.hashes ?? [])].filter(([url]) => url !== own.entry);
    return {
      definition: withPage(definition, own, (opened as Opened).member),
      url: own.entry,
      isForeign: true,
      chunks: Object.fromEntries(scripts),
    };
  } catch (error) {
    letGo();
    const isMissing = /FETCH_FAILED|NOT_A_SCRIPT|CSS_CHUNK|ChunkLoadError/.test(
      `${Object(error).code} ${Object(error).name}`,
    );
    if (signal.aborted) throw error;
    if (!variant.isAlone && isVersionClash(error) && !isModule)
      return attempt(load, { ...variant, isAlone: true });
    // If that fails too, the first error is the likelier to help.
    if (isMissing && (isGuess || opened?.isMoved))
      return attempt(load, { ...variant, isAsDeclared: true }).catch(() => Promise.reject(error));
    throw error;
  }
}

function chooseExpose({ expose }: Candidate, manifest?: FederationManifest): string {
  const exposed = manifest?.exposes.flatMap(({ path }) => path ?? []) ?? [];
  const named = manifest?.mullion?.expose ?? expose ?? (exposed.length === 1 ? exposed[0] : undefined);
  const path = (named ?? 'module').replace(/^(?!\.)/, './');
  if (exposed.length === 0 || exposed.includes(path)) return path;
  const flaw = named ? `It does not expose '${named}'.` : 'It exposes several things.';
  throw new MullionError(
    'NO_MODULE',
    `${flaw} Give its entry one of these as 'expose': ${exposed.join(', ')}.`,
  );
}

/** The folder that a manifest's paths start from, unless only its `getPublicPath` can tell. */
function findFolder({ manifest, address }: Load, { isAsDeclared }: Variant) {
  const { publicPath, remoteEntry } = manifest?.metaData ?? {};
  if (publicPath === undefined) return {};
  const beside = new URL('.', address).href;
  if (manifest?.mullion || publicPath === 'auto') return { folder: beside };
  const declared = new URL(publicPath || '.', address).href;
  if (!isRootRelative(publicPath) || isAsDeclared) return { folder: declared };
  const path = [remoteEntry?.path, remoteEntry?.name].filter(Boolean).join('/');
  const folder = locate(publicPath + path, address.href).slice(0, -path.length);
  return { folder, isGuess: folder !== declared };
}

/** Several modules may show parts of one build. It is evaluated again if none has it, or if this one has another version of it. */
function findBuild(entry: string, { name, version }: Candidate): Build {
  const build = getBuild(entry);
  const others = build && claims.get(build);
  const isStale =
    others && [...others.values()].some((other) => other.name === name && other.version !== version);
  return !build || isStale || (others?.size === 0 && !build.usedByOthers) ? addBuild(entry) : build;
}

const describeMissing = (request: string) =>
  Object.assign(new Error(`Loading chunk ${request} failed.`), { request });

/** Asks for what the manifest lists beside the entry, and not after it. Some plugins leave the styles to the host. */
async function fetchAssets(
  build: Build,
  assets: FederationManifest['exposes'][number]['assets'],
  type: string,
) {
  const list = (kind: 'js' | 'css') =>
    (assets?.[kind]?.sync ?? []).map((path) => resolveAllowed(path, build.folder).href);
  for (const href of list('css')) {
    if ([...build.sheets].some((sheet) => 'href' in sheet && sheet.href === href)) continue;
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    check(link, href);
    addSheet(build, link);
    document.head.append(link);
  }
  const preloads = (isEsm(type) ? list('js') : []).map(async (url) => {
    const integrity = build.hashes?.get(url);
    // `import` would not say which of the files has failed its check.
    if (!(await preloadModule(url, integrity)) && integrity) throw describeMissing(url);
  });
  await Promise.all(preloads);
}

/** The module, with its styles in force while it runs. */
function withPage(definition: ModuleDefinition, build: Build, member: Opened['member']): ModuleDefinition {
  const register: ModuleDefinition['register'] = (context) => {
    context.effect(() => showSheets(build));
    context.effect(member.run);
    context.effect(() => build.relocate && watchImages(context.name, build.relocate));
    return definition.register?.(context);
  };
  const { liveUpgrade, nothingToLose } = definition;
  return { liveUpgrade, nothingToLose, register, activate: (context) => definition.activate?.(context) };
}
