import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { writeWhole } from './write-whole.js';

/** @typedef {{ version?: string, canary?: { version?: string } }} Entry */
/** @typedef {{ settings?: object, shell?: Entry, modules: (Entry & { name: string })[] }} Content */

/**
 * The manifest's parts, each under the name that `mullion` knows it by.
 * @param {Content | undefined} content
 * @returns {Map<string, Entry | undefined>}
 */
const listParts = (content) =>
  new Map([
    ['shell', content?.shell],
    ...(content?.modules ?? []).map((each) => /** @type {const} */ ([each.name, each])),
  ]);

/**
 * One that is missing, or was edited into something that no longer parses, gives nothing.
 * @param {string} file
 * @returns {Content | undefined}
 */
function readContent(file) {
  try {
    const {
      formatVersion: _format,
      revision: _revision,
      ...content
    } = JSON.parse(readFileSync(file, 'utf8'));
    return Array.isArray(content.modules) ? content : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Gives the manifest's next content. What the user has published stays, until the sources of that same part change.
 * Either way they are told.
 * @param {string} site
 * @param {Content} built
 * @param {(message: string) => void} tell
 * @returns {Content}
 */
export function keepPublished(site, built, tell) {
  const [manifest, record] = [join(site, 'manifest.json'), join(site, 'history/last-build.json')];
  const [live, earlier] = [readContent(manifest), readContent(record)];
  writeWhole(record, JSON.stringify(built));
  if (!live) {
    if (existsSync(manifest)) tell(`${manifest} can't be read, so it is replaced. history/ keeps a copy.`);
    return built;
  }

  const [fresh, found, last] = [listParts(built), listParts(live), listParts(earlier)];
  const next = new Map(fresh);
  for (const name of new Set([...fresh.keys(), ...found.keys()])) {
    const [ours, theirs] = [fresh.get(name), found.get(name)];
    if ([ours, last.get(name)].some((each) => isDeepStrictEqual(each, theirs))) continue;
    const what = theirs ? `${name} ${theirs.canary?.version ?? theirs.version}` : `removal of ${name}`;
    if (!ours || isDeepStrictEqual(ours, last.get(name))) {
      next.set(name, theirs);
      tell(`Keeping your ${what}. To start afresh, delete ${site}`);
    } else {
      const version = theirs?.canary?.version ?? theirs?.version;
      const command = version ? `rollback ${name} --to ${version}` : `remove ${name}`;
      tell(
        `A new build of the sources replaces your ${what}. To undo that: npx mullion ${command} --site ${site}`,
      );
    }
  }

  const shell = next.get('shell');
  next.delete('shell');
  // A setting that the user has made stays too.
  const ownSettings = Object.entries(live.settings ?? {}).filter(
    ([key, value]) => !isDeepStrictEqual(value, Reflect.get(earlier?.settings ?? built.settings ?? {}, key)),
  );
  return {
    ...live,
    settings: { ...built.settings, ...Object.fromEntries(ownSettings) },
    shell,
    modules: [...next].flatMap(([name, entry]) => (entry ? { name, ...entry } : [])),
  };
}
