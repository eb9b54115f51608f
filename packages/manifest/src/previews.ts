import type { ModuleEntry } from './manifest.ts';

export const previewName = /^[a-z\d]([\w.-]{0,98}[a-z\d])?$/i;

/** From the manifest's folder. The file has a manifest's form, and its entries start from that folder too. */
export const previewPath = (name: string): string => `previews/${name}/preview.json`;

/** A site's entries with a preview's in their places. Each keeps only the site's settings and load mode: a fallback would hide its failure. */
export function withPreview<Entry extends { readonly name: string }>(
  entries: readonly Entry[],
  preview: readonly ModuleEntry[],
): (Entry | ModuleEntry)[] {
  const kept = entries.map((entry) => {
    const own = preview.find(({ name }) => name === entry?.name);
    const { load, settings } = Object(entry) as Partial<ModuleEntry>;
    return own ? { ...own, load, settings } : entry;
  });
  return [...kept, ...preview.filter(({ name }) => !entries.some((entry) => entry?.name === name))];
}
