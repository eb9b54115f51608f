import type { TraceMap } from '@jridgewell/trace-mapping';
import { readManifestFile } from '../site/manifest/manifest-file.ts';
import type { Storage } from '../storage/storage.ts';
import { createMapCache } from './create-map-cache.ts';
import { findScripts, findScriptsByName, listFolders, type Folder, type Script } from './find-scripts.ts';
import { parseFrame, type Place } from './parse-frame.ts';
import { findOrigin } from './source-map.ts';

export interface Frame {
  /** The line as it was given. */
  readonly text: string;
  /** The shell's name is `shell`. */
  readonly module?: string;
  readonly version?: string;
  /** Such as `src/view.tsx:12`. */
  readonly source?: string;
  /** The text of that line. */
  readonly code?: string;
  /** Whether the source is a package's, or the bundler's runtime. */
  readonly isLibrary?: boolean;
  /** The frame had only a file's name, and of the listed releases, only this module fits it. */
  readonly isInferred?: boolean;
  /** What such a frame may be, if several fit. A team's own code comes first. */
  readonly candidates?: readonly Omit<Frame, 'text'>[];
}

export interface Tracer {
  /** One frame for each line that names a place. It reads only the site, and never rejects. */
  trace(stack: string): Promise<Frame[]>;
}

/** The most that one stack gets. */
const most = { letters: 200_000, frames: 200, maps: 64, candidates: 8 };
const listingLifetime = 5000;

export function createTracer(storage: Storage): Tracer {
  const readMap = createMapCache(storage);
  let listing: { folders: Promise<Folder[]>; time: number } | undefined;

  function readFolders() {
    if (!listing || performance.now() - listing.time > listingLifetime)
      listing = { folders: readManifestFile(storage).then(listFolders, () => []), time: performance.now() };
    return listing.folders;
  }

  async function trace(stack: string) {
    const maps = new Map<string, TraceMap | undefined>();
    const isWithinLimit = (scripts: readonly Script[]) =>
      maps.size + scripts.filter(({ path }) => !maps.has(path)).length <= most.maps;

    async function look({ path, ...release }: Script, place: Place) {
      if (!maps.has(path) && maps.size < most.maps) maps.set(path, await readMap(path));
      const map = maps.get(path);
      const { isExact, ...origin } = (map && findOrigin(map, place)) ?? { isExact: false };
      const found: Omit<Frame, 'text'> = { ...release, ...origin };
      return { found, isExact, hasMap: map !== undefined };
    }

    async function traceUrl(place: Place) {
      let likeliest;
      for (const script of findScripts(place.url, await readFolders())) {
        const { found, hasMap } = await look(script, place);
        if (hasMap) return found;
        likeliest ??= found;
      }
      return likeliest;
    }

    /** Tries each listed release. In the right one, a piece of code begins just there, but so it may in others. */
    async function traceName(place: Place) {
      const scripts = findScriptsByName(place.url, await readFolders());
      if (place.column === undefined || !isWithinLimit(scripts)) return;
      const fits: Omit<Frame, 'text'>[] = [];
      for (const script of scripts) {
        const { found, isExact } = await look(script, place);
        if (isExact) fits.push(found);
      }
      const [first, ...others] = fits;
      if (!first) return;
      if (others.some(({ module, source }) => module !== first.module || source !== first.source)) {
        fits.sort((a, b) => Number(a.isLibrary) - Number(b.isLibrary));
        return { candidates: fits.slice(0, most.candidates) };
      }
      return { ...first, ...(others.length > 0 && { version: undefined }), isInferred: true };
    }

    const frames: Frame[] = [];
    for (const text of stack.slice(0, most.letters).split(/\r\n?|\n/)) {
      const place = parseFrame(text);
      if (!place) continue;
      const found = await (place.url.includes('/') ? traceUrl(place) : traceName(place)).catch(() => {});
      if (frames.push({ text, ...found }) === most.frames) break;
    }
    return frames;
  }

  return { trace };
}
