import { linkSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** Copies a release without its source maps, and with these files changed or added. The others are hard links. */
export function copyRelease(from: string, to: string, changes: Readonly<Record<string, string>>) {
  const place = (path: string) => {
    mkdirSync(dirname(join(to, path)), { recursive: true });
    return join(to, path);
  };
  for (const [path, text] of Object.entries(changes)) writeFileSync(place(path), text);
  for (const file of readdirSync(from, { recursive: true, withFileTypes: true })) {
    const path = relative(from, join(file.parentPath, file.name)).replaceAll('\\', '/');
    if (file.isFile() && !path.endsWith('.map') && !(path in changes))
      linkSync(join(from, path), place(path));
  }
}
