import { crossOriginOf } from '../../loader/is-allowed.ts';
import { findBundler } from '../../platform/patch-bundler.ts';
import { readStack } from '../../platform/read-stack.ts';
import { separate } from '../../platform/separate-globals.ts';
import { warnOnce } from '../../platform/warn-once.ts';
import { watchDefinitions, watchHead } from '../../platform/watch-additions.ts';
import {
  addBuild,
  claim,
  findBuildOf,
  findCaller,
  findCallingFile,
  getBuild,
  requesters,
  type Build,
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
  if (readStack(new Error()).length === 0)
    warnOnce(
      "Stacks name no script in this page, so foreign remotes' chunks and styles are neither checked nor kept apart. Leave Error.stackTraceLimit at 10 or more.",
    );
  listNewGlobals();
  // Both of Vite's plugins keep the first React that they meet for the whole page.
  separate(self, '__mf_module_cache__', findCaller);
  separate(self, '__federation_shared__', findCaller);
  // A container would take over the runtime of an earlier one with its name.
  separate(Reflect.get(self, '__FEDERATION__') as object, '__INSTANCES__', findCaller, () => []);

  // This event comes straight after a script has run, before any other can.
  document.addEventListener(
    'load',
    ({ target }) => target instanceof HTMLScriptElement && review(target),
    true,
  );
  watchHead(prepare);
  watchDefinitions((name, scripts) => {
    const urls = scripts.flatMap((url) => /^.+?\.m?js\b/.exec(url)?.[0] ?? []);
    for (const build of new Set(urls.map(findBuildOf))) build?.elements.push(name);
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
  build.bundler = findBundler([...build.globals.values()].find(isChunkList));
  if (container) parent.onNested?.(build, container.name);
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
