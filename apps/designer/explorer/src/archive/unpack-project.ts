import { flatten, toImagePath } from '@mullion/designer';
import { MullionError } from '@mullion/infrastructure';
import { createId, type NewFile } from '../files/file-entry.ts';
import { assertCount, assertDepth, assertSize, limits } from '../files/limits.ts';
import { clutterName, projectFileName } from '../files/names.ts';
import { isItem, readItem } from '../files/read-item.ts';
import { decodeXml } from '../xml/decode-xml.ts';
import { parseScreen } from '../xml/parse-screen.ts';
import { codePages, utf8, type CodePage } from './code-pages.ts';
import { readProjectFile } from './project-file.ts';
import { readZipDirectory, type ZipEntry } from './read-zip-directory.ts';
import { unpackEntry } from './unpack-entry.ts';

const refuse = (message: string) => new MullionError('PROJECT_INVALID', message);

function locate(entry: ZipEntry) {
  const parts = entry.name.normalize().split(/[/\\]/);
  return { entry, isFolder: parts.at(-1) === '', parts: parts.filter((part) => part !== '' && part !== '.') };
}

/** The folder of the project file is the root, whatever wraps it. */
function findProject(zip: Uint8Array, zipName: string, codePage?: CodePage) {
  const all = readZipDirectory(zip, zipName, codePage)
    .map(locate)
    .filter(({ parts }) => !parts.some((part) => part !== '..' && clutterName.test(part)));
  const [projectFile, second] = all.filter(
    ({ parts, isFolder }) => !isFolder && parts.at(-1) === projectFileName,
  );
  if (!projectFile) {
    throw refuse(
      `${zipName} has no ${projectFileName}, so it is not an exported project. Add Existing Item takes single screens and images.`,
    );
  }
  if (second) throw refuse(`${zipName} holds more than one ${projectFileName}. Make a zip of each project.`);

  const root = projectFile.parts.slice(0, -1);
  const members: typeof all = [];
  const skipped: string[] = [];
  for (const item of all) {
    const isInside = root.every((part, index) => item.parts[index] === part);
    const parts = isInside ? item.parts.slice(root.length) : item.parts;
    if (parts.includes('..') && (isInside || !item.isFolder)) {
      throw refuse(`${item.entry.name} points outside the project. Remove it from the zip.`);
    }
    if (item === projectFile) continue;
    if (isInside && (item.isFolder || isItem(parts.join('/')))) members.push({ ...item, parts });
    else if (!item.isFolder) skipped.push(item.entry.name);
  }
  return { projectFile: projectFile.entry, members, skipped };
}

export interface NameReading {
  readonly codePage: CodePage;
  /** The paths that depend on it. */
  readonly paths: readonly string[];
}

/** The different ways to read a zip's names under which the most of its screens' references resolve. There is at least one. */
export function listNameReadings(zip: Uint8Array, zipName: string): NameReading[] {
  const legacy = readZipDirectory(zip, zipName).flatMap(({ legacyName }) => (legacyName ? [legacyName] : []));
  const readings = new Map<string, NameReading>();
  for (const codePage of legacy.length > 0 ? [utf8, ...codePages] : []) {
    if (legacy.some((name) => codePage.decode(name) === undefined)) continue;
    const paths = findProject(zip, zipName, codePage)
      .members.map(({ parts }) => parts.join('/'))
      .filter((path) => /[^ -~]/.test(path));
    if (!readings.has(paths.join('\n'))) readings.set(paths.join('\n'), { codePage, paths });
  }
  if (readings.size < 2) return readings.size > 0 ? [...readings.values()] : [{ codePage: utf8, paths: [] }];

  const references = new Set<string>();
  let total = 0;
  for (const { entry } of findProject(zip, zipName).members.filter(({ entry }) =>
    /\.xml$/i.test(entry.name),
  )) {
    const bytes = unpackEntry(entry);
    assertSize(`${zipName}, unpacked,`, (total += bytes.length), limits.projectBytes);
    for (const { properties } of flatten(parseScreen(decodeXml(bytes, entry.name), entry.name)))
      for (const text of Object.values(properties)) references.add(toImagePath(text));
  }
  const score = ({ paths }: NameReading) => paths.filter((path) => references.has(path)).length;
  const best = Math.max(...[...readings.values()].map(score));
  const likely = [...readings.values()].filter((reading) => score(reading) === best);
  // A Mac writes UTF-8 without saying so, and other names are seldom valid UTF-8 by chance.
  return likely[0]?.codePage === utf8 ? likely.slice(0, 1) : likely;
}

/** Reads and checks a whole exported project, and stores nothing. */
export function unpackProject(zip: Uint8Array, zipName: string, codePage?: CodePage) {
  const { projectFile, members, skipped } = findProject(zip, zipName, codePage);
  const settings = readProjectFile(unpackEntry(projectFile), projectFile.name);

  // Paths come first and sizes next, so that a zip past a limit is refused before any screen is parsed.
  const places = new Map<string, { id: string; folderId?: string; name: string; entry?: ZipEntry }>();
  for (const { parts, isFolder, entry } of members) {
    assertDepth(parts.join('/'));
    let folderId: string | undefined;
    for (const [index, name] of parts.entries()) {
      if (name.length > limits.nameLength + '.xml'.length || /\p{Cc}/u.test(name)) {
        throw refuse(
          `${entry.name} has a name with control characters, or more than ${limits.nameLength} characters.`,
        );
      }
      const isFile = !isFolder && index === parts.length - 1;
      const path = parts.slice(0, index + 1).join('/');
      const key = path.replace(/\.xml$/i, '.xml');
      const known = places.get(key);
      if (known && (isFile || known.entry)) throw refuse(`${path} is in the zip twice. Remove one of them.`);
      const place = known ?? { id: createId(), folderId, name, entry: isFile ? entry : undefined };
      places.set(key, place);
      folderId = place.id;
    }
    assertCount(places.size);
  }

  let total = 0;
  const unpacked = [...places].map(([path, { entry, ...place }]) => {
    const bytes = entry && unpackEntry(entry);
    assertSize(`${zipName}, unpacked,`, (total += bytes?.length ?? 0), limits.projectBytes);
    return { path, place, bytes };
  });
  const files = unpacked.map(({ path, place, bytes }): NewFile => ({
    ...place,
    ...(bytes ? readItem(path, bytes) : { kind: 'folder' }),
  }));
  return { settings, files, skipped };
}
