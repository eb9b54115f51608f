import { MullionError } from '@mullion/infrastructure';
import { sizeOf, type FileEntry, type NewFile } from '../files/file-entry.ts';
import { assertCount, assertDepth, assertSize, limits } from '../files/limits.ts';
import { listFiles } from '../files/list-files.ts';
import type { ProjectSettings } from '../projects/devices.ts';

export const formatVersion = 1;

/** A project and the index of its files. Their contents are records of their own. */
export interface ProjectRecord extends ProjectSettings {
  readonly formatVersion: number;
  readonly modified: number;
  readonly files: readonly FileEntry[];
}

export const createRecord = ({ id, name, osVersion, device }: ProjectSettings): ProjectRecord => ({
  formatVersion,
  id,
  name,
  osVersion,
  device,
  modified: Date.now(),
  files: [],
});

export const toEntry = ({ content, ...file }: NewFile): FileEntry => ({
  ...file,
  revision: 1,
  bytes: sizeOf(content),
});

/** Why this release must leave a stored record alone, if it must. */
export function findRecordProblem(record: ProjectRecord): MullionError | undefined {
  if (record.formatVersion > formatVersion) {
    return new MullionError(
      'PROJECT_NEWER',
      `A newer designer saved this project, in format version ${record.formatVersion}, so it was left as it is. Reload the page to get that designer.`,
    );
  }
  const isSound =
    record.formatVersion === formatVersion &&
    [record.name, record.osVersion, record.device].every((field) => typeof field === 'string') &&
    Array.isArray(record.files) &&
    record.files.every((file?: FileEntry) => typeof file?.id === 'string' && typeof file.name === 'string');
  return isSound
    ? undefined
    : new MullionError('PROJECT_DAMAGED', 'This project’s record is damaged, so it was left as it is.');
}

export function assertWithinLimits(files: readonly FileEntry[]): void {
  assertCount(files.length);
  for (const { path, bytes } of listFiles(files)) {
    assertSize(path, bytes, limits.fileBytes);
    assertDepth(path);
  }
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  assertSize('The project', total, limits.projectBytes);
}
