// What a page and its service worker agree on. They may be of different shells, so fields are only ever added.

/** The tag that `"offline": true` puts into a page. It is the one switch: a live page without it removes the worker. */
export interface Marker {
  readonly application: string;
  /** The shell's version, as in its folder's name. */
  readonly version: string;
  /** Differs for any two pages that run other code. */
  readonly build: string;
}

export const markerTag = /<meta name="mullion-offline" content="([^"]*)">/;
export const workerFile = 'mullion-worker.js';
/** In a shell's release. The worker puts it into the page that it stores. */
export const storedPageFile = 'stored-page.js';

export function parseMarker(content: string | undefined): Marker | undefined {
  const [application, version, build] = content?.split(' ') ?? [];
  return application && version && build ? { application, version, build } : undefined;
}

export interface WantedRelease {
  /** A URL that ends with a slash. */
  readonly folder: string;
  readonly credentials?: RequestCredentials;
  /** That of its entry, in the manifest. */
  readonly integrity?: string;
}

/** What a page that has started asks the worker to hold. The worker drops all else. */
export interface Order {
  readonly formatVersion: 1;
  readonly marker: Marker;
  /** The version of the shell that the manifest names. */
  readonly liveShell?: string;
  /** The URL that this page was opened at. */
  readonly address: string;
  /** Otherwise the server gave it for that URL. */
  readonly isFromStore?: boolean;
  /** The paths that views own, each with all below it. */
  readonly claims: readonly string[];
  /** The most wanted first. */
  readonly releases: readonly WantedRelease[];
  /** When the page learnt of those. A tab that has been hidden for days still lists the releases of back then. */
  readonly since?: number;
  /** In bytes. */
  readonly limit: number;
  /** If given, no other files are fetched. */
  readonly only?: readonly string[];
}

export interface Receipt {
  /** Whether the next visit can start from the store. */
  readonly isStored: boolean;
  /** The releases that are not stored, by folder, and why. */
  readonly missing: readonly { readonly folder: string; readonly reason: string }[];
}

/** What the worker tells a stored page when the server has another shell, or no longer gives the page at all. */
export type News = 'mullion:outdated' | 'mullion:withdrawn';

/** The folder of the release that a module's entry lies in, if `mullion publish` put it there. Only those never change. */
export function findFolder({ name, entry, base }: { name: string; entry: string; base: string }) {
  if (!URL.canParse(entry, base)) return;
  const { origin, pathname } = new URL(entry, base);
  const parent =
    [name, encodeURIComponent(name)]
      .map((each) => `/modules/${each}/`)
      .find((each) => pathname.includes(each)) ?? '/modules//';
  const at = pathname.lastIndexOf(parent);
  const end = pathname.indexOf('/', at + parent.length);
  return at < 0 || end < 0 ? undefined : origin + pathname.slice(0, end + 1);
}
