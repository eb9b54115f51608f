import type { ProjectFile } from '@mullion/designer';

/** A file's line in its project's index. */
export interface FileEntry extends Omit<ProjectFile, 'path'> {
  /** Absent at the project's root. */
  readonly folderId?: string;
  readonly bytes: number;
}

/** A screen's XML, or an image's bytes. */
export type Content = string | Uint8Array<ArrayBuffer>;

export interface NewFile extends Pick<FileEntry, 'id' | 'kind' | 'name' | 'folderId'> {
  readonly content?: Content;
}

export const createId = () => crypto.getRandomValues(new Uint32Array(3)).join('-');

export const sizeOf = (content: Content = '') => new Blob([content]).size;
