import { crossOriginOf } from '../../loader/is-allowed.ts';
import { intercept } from '../../upgrades/intercept.ts';
import {
  addBuild,
  claim,
  findBuildOf,
  findCaller,
  findCallingFile,
  getBuild,
  requesters,
  separate,
  type Build,
  type Bundler,
} from './builds.ts';
import { addSheet } from './sheets.ts';

type ChunkList = unknown[];

export const isContainer = (value: unknown) =>
  typeof (Object(value) as { get: unknown }).get === 'function' &&
  typeof (Object(value) as { init: unknown }).init === 'function';
const isChunkList = (value: unknown): value is ChunkList =>
  Array.isArray(value) && Object.hasOwn(value, 'push');

let isWatching = false;
/** The containers and lists of chunks that were there before the script that has just run. */
export const seen = new WeakSet<object>();
/** Scripts that a build has added and that are not its chunks, so each may be another container. */
const unknownScripts = new WeakMap<Element, Build>();

/**
 * Bundlers assume that a page has one build of each name. From now on each build has its own list of chunks, its own
 * caches of shared packages and its own stylesheets, so that two releases, or two projects from one template, don't mix.
 */
export function watchPage(): void {
  if (isWatching) return;
  isWatching = true;
  listNewGlobals();
  // Both of Vite's plugins keep the first React that they meet for the whole page.
  separate(self, '__mf_module_cache__');
  separate(self, '__federation_shared__');
  // A container would take over the runtime of an earlier one with its name.
  separate(Reflect.get(self, '__FEDERATION__') as object, '__INSTANCES__', () => []);

  // This event comes straight after a script has run, before any other can.
  document.addEventListener(
    'load',
    ({ target }) => target instanceof HTMLScriptElement && review(target),
    true,
  );
  for (const method of ['appendChild', 'insertBefore', 'append', 'prepend'] as const)
    intercept(document.head, method, (insert, _, [node]) => {
      prepare(node);
      return insert();
    });
  intercept(customElements, 'define', (define, _, [name]) => {
    define();
    const urls = new Error().stack?.match(/https?:\/\/\S+?\.m?js\b/g) ?? [];
    for (const build of new Set(urls.map(findBuildOf))) build?.elements.push(String(name));
  });
}

/** Has the next run of a build's entry make a federation runtime of its own. */
export const expectEntry = (build: Build) => void build.globals.set('__INSTANCES__', []);

function listNewGlobals() {
  const found = Object.keys(self).flatMap((name) => {
    const value: unknown = Object.getOwnPropertyDescriptor(self, name)?.value;
    // A frame is a global too, and one from another origin throws when it is read.
    const isOfNote = !/^\d/.test(name) && (isChunkList(value) || isReadableContainer(value));
    return isOfNote ? { name, value: value as object } : [];
  });
  const news = found.filter(({ value }) => !seen.has(value));
  for (const { value } of news) seen.add(value);
  return news;
}

function isReadableContainer(value: unknown) {
  try {
    return isContainer(value);
  } catch {
    return false;
  }
}

function review(script: HTMLScriptElement) {
  const news = listNewGlobals();
  const parent = unknownScripts.get(script);
  const container = parent && news.find(({ value }) => isContainer(value));
  const build = getBuild(script.src) ?? (container && addBuild(script.src));
  if (!build) return;
  // A script whose build was not known as it ran has used the page's value of a name that is separated already.
  const lists = Object.getOwnPropertyNames(self).filter(
    (name) =>
      Object.getOwnPropertyDescriptor(self, name)?.get && /chunk/i.test(name) && !/mullion_/.test(name),
  );
  for (const name of [...news.map((each) => each.name), ...(container ? lists : [])])
    if (isChunkList(Reflect.get(self, name))) claim(build, name);
  build.bundler = findBundler(build);
  if (container) parent.onNested?.(build, container.name);
}

/** A chunk may end with a function, which is called with `require`: first with that of the latest evaluation. */
function findBundler({ globals }: Build) {
  const found: Bundler[] = [];
  const list = [...globals.values()].find(isChunkList);
  const length = list?.length ?? 0;
  list?.push([[`mullion-${Math.random()}`], {}, (bundler: Bundler) => void found.push(bundler)]);
  list?.splice(length);
  return found[0];
}

function prepare(node: unknown) {
  const isFile = node instanceof HTMLScriptElement || node instanceof HTMLLinkElement;
  const build = isFile || node instanceof HTMLStyleElement ? findCaller() : undefined;
  if (!build) return;
  if (!isFile) return addSheet(build, node as HTMLStyleElement, findCallingFile());

  if (node instanceof HTMLLinkElement) {
    if (build.relocate && !build.bundler && node.href) node.href = build.relocate(node.href);
    if (node.rel === 'stylesheet') addSheet(findBuildOf(node.href) ?? build, node);
    return check(node, node.href);
  }
  check(node, node.src);
  const key = node.dataset.webpack ?? node.dataset.rspack;
  // By this key, or by the attribute's exact text, another build would wait for this script instead of its own.
  if (key) node.setAttribute('src', ` ${node.src}`);
  delete node.dataset.webpack;
  delete node.dataset.rspack;
  (key?.includes(':chunk-') ? requesters : unknownScripts).set(node, build);
}

/** Has the browser check a file of a published build. */
export function check(element: HTMLScriptElement | HTMLLinkElement, url: string): void {
  const integrity = findBuildOf(url)?.hashes?.get(url);
  if (integrity) Object.assign(element, { integrity, crossOrigin: crossOriginOf(url) });
}
