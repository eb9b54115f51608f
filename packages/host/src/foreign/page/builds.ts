// What a foreign build leaves in the page is the page's, whichever host asked for it. So this list is too.
import type { Bundler } from '../../platform/patch-bundler.ts';
import { readStack } from '../../platform/read-stack.ts';
import { separate, setGlobal } from '../../platform/separate-globals.ts';

/** The files of one foreign build, and what its code has done to the page. */
export interface Build {
  readonly entry: string;
  /** The folder that holds all its files. */
  folder: string;
  /** Of a published build, the hash of each file by its URL. */
  hashes?: ReadonlyMap<string, string>;
  /** Where a URL from its code really is. */
  relocate?(url: string): string;
  /** Its own values of the globals that builds would otherwise fight over. */
  readonly globals: Map<string, unknown>;
  readonly sheets: Set<HTMLLinkElement | HTMLStyleElement>;
  /** The custom elements that it has defined. */
  readonly elements: string[];
  /** How many running modules show it. */
  users: number;
  /** What of its code another remote or release runs, which may need its styles for as long as the page lasts. */
  usedByOthers?: 'packages' | 'all';
  /** The files that none of its shared packages needs, if a manifest has said. */
  exposedFiles?: ReadonlySet<string>;
  /** The `require` of its entry's last evaluation. */
  bundler?: Bundler;
  /** Hears that its code has loaded another container. */
  onNested?(build: Build, name: string): void;
}

/** By entry, the latest last. */
const builds = new Map<string, Build>();
/** A chunk's URL may not tell whose it is. */
export const requesters = new WeakMap<Element, Build>();

export const getBuild = (entry: string) => builds.get(entry);

/** Forgets a build that nothing runs, and takes its styles out of the page. */
export function removeBuild(build: Build): void {
  for (const sheet of build.sheets) sheet.remove();
  if (builds.get(build.entry) === build) builds.delete(build.entry);
}

/** Starts afresh, in place of any build that had this entry. */
export function addBuild(entry: string): Build {
  const earlier = builds.get(entry);
  if (earlier) removeBuild(earlier);
  const folder = new URL('.', entry).href;
  const build: Build = { entry, folder, globals: new Map(), sheets: new Set(), elements: [], users: 0 };
  builds.set(entry, build);
  return build;
}

export function findBuildOf(url: string): Build | undefined {
  // A site's own releases may lie below a remote that is at the top of its origin.
  const holds = ({ folder }: Build) =>
    url.startsWith(folder) && !/(^|\/)(shell|modules\/[^/]+)\/[^/]+\//.test(url.slice(folder.length));
  const nearestLast = (a: Build, b: Build) => a.folder.length - b.folder.length;
  return builds.get(url.replace(/#.*/, '')) ?? [...builds.values()].filter(holds).sort(nearestLast).at(-1);
}

/** The URL of the script that has called ours. */
export function findCallingFile(): string | undefined {
  const urls = readStack(new Error());
  const folderOf = (url = '') => url.replace(/[^/]*$/, '');
  return urls.find((other) => folderOf(other) !== folderOf(urls[0]));
}

/** The build whose code has called ours. */
export function findCaller(): Build | undefined {
  const url = findCallingFile();
  const script = document.currentScript as HTMLScriptElement | null;
  const requester = script && script.src === url ? requesters.get(script) : undefined;
  return requester ?? (url && /\.[cm]?js($|[?#])/.test(url) ? findBuildOf(url) : undefined);
}

/** Moves a value that a build has left among the page's globals into its own. */
export function claim(build: Build, name: string): void {
  build.globals.set(name, Reflect.get(self, name));
  setGlobal(name, undefined);
  separate(self, name, findCaller);
}
