type Resource = Pick<PerformanceResourceTiming, 'name' | 'decodedBodySize'>;

/**
 * The uncompressed bytes fetched for a module: its entry, and what else came from the entry's folder.
 * `neighbours` are the addresses of the page and the other modules; a folder that holds one isn't its own.
 * Undefined when the browser has no figure for the entry.
 */
export function measureSize(entry: string, neighbours: readonly string[], resources: readonly Resource[]) {
  const entryPath = withoutQuery(entry);
  const folder = entryPath.slice(0, entryPath.lastIndexOf('/') + 1);
  const ownsFolder = !neighbours.some((address) => address.startsWith(folder));
  const sizes = new Map<string, number>();
  for (const { name, decodedBodySize } of resources) {
    // A preload, a retry or a revalidation lists a file again, sometimes with no size.
    const path = withoutQuery(name);
    if (decodedBodySize > 0 && (path === entryPath || (ownsFolder && path.startsWith(folder)))) {
      sizes.set(path, decodedBodySize);
    }
  }
  return sizes.has(entryPath) ? [...sizes.values()].reduce((sum, size) => sum + size) : undefined;
}

function withoutQuery(address: string): string {
  return address.replace(/[?#].*/, '');
}
