import type { Dispose } from '@mullion/infrastructure';
import type { Build } from './builds.ts';

type Sheet = HTMLLinkElement | HTMLStyleElement;

const off = 'not all';
const ownMedia = new WeakMap<Sheet, string>();
/** A sheet's own URL, or that of the script which made it. */
const sources = new WeakMap<Sheet, string | undefined>();
const arrivals = new WeakMap<Sheet, Promise<boolean>>();

/** A build's styles are global, so they are in force only while a module of it runs. */
export function updateSheets({ sheets, users, usedByOthers, exposedFiles }: Build): void {
  for (const sheet of sheets) {
    const isNeeded = usedByOthers === 'all' || (usedByOthers && !exposedFiles?.has(sources.get(sheet) ?? ''));
    const media = users > 0 || isNeeded ? (ownMedia.get(sheet) ?? '') : off;
    // Firefox reads an element's text again when its attribute changes, which would drop the rules that code has inserted.
    if (
      sheet instanceof HTMLStyleElement &&
      sheet.sheet &&
      !sheet.textContent &&
      sheet.sheet.cssRules.length > 0
    )
      sheet.sheet.media.mediaText = media;
    else sheet.media = media;
  }
}

export function addSheet(build: Build, sheet: Sheet, maker?: string): void {
  if (build.sheets.has(sheet)) return;
  sources.set(sheet, sheet instanceof HTMLLinkElement ? sheet.href : maker);
  ownMedia.set(sheet, sheet.media);
  build.sheets.add(sheet);
  updateSheets(build);
  if (!(sheet instanceof HTMLLinkElement)) return;
  // A browser is in no hurry with a stylesheet that does not apply.
  sheet.fetchPriority = 'high';
  const arrival = new Promise<boolean>((resolve) => {
    sheet.addEventListener('load', () => resolve(true));
    sheet.addEventListener('load', () => build.relocate && relocateUrls(sheet, build.relocate));
    sheet.addEventListener('error', () => resolve(false));
  });
  arrivals.set(sheet, arrival);
}

/** Corrects the pictures and fonts that a stylesheet expects at the top of its origin. */
function relocateUrls({ sheet, href, crossOrigin }: HTMLLinkElement, relocate: (url: string) => string) {
  // The rules of any other can't be read.
  if (!crossOrigin && !href.startsWith(`${location.origin}/`)) return;
  const rules = [...(sheet?.cssRules ?? [])] as Partial<CSSStyleRule>[];
  for (const { style, cssRules = [] } of rules) {
    rules.push(...cssRules);
    const correct = (_: string, path: string) => `url("${relocate(new URL(path, href).href)}")`;
    for (const name of style?.cssText.includes('url("/') ? [...style] : [])
      style?.setProperty(
        name,
        style.getPropertyValue(name).replace(/url\("(\/[^/"][^"]*)"\)/g, correct),
        style.getPropertyPriority(name),
      );
  }
}

/** Waits for a build's stylesheets, and gives the URL of one that did not come. */
export async function awaitSheets(build: Build): Promise<string | undefined> {
  const { sheets, folder } = build;
  for (const sheet of sheets) {
    // Not for a font from elsewhere.
    if (!('href' in sheet && sheet.href.startsWith(folder))) continue;
    if (await arrivals.get(sheet)) {
      // It may have come before the entry, which is what tells where the build expects to be.
      if (build.relocate) relocateUrls(sheet, build.relocate);
      continue;
    }
    sheets.delete(sheet);
    sheet.remove();
    return sheet.href;
  }
}

export function markUsedByOthers(build: Build, what: NonNullable<Build['usedByOthers']>): void {
  if (build.usedByOthers !== 'all') build.usedByOthers = what;
  updateSheets(build);
}

export function showSheets(build: Build): Dispose {
  build.users++;
  updateSheets(build);
  return () => {
    build.users--;
    updateSheets(build);
  };
}
