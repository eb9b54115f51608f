import { defineEvent, defineService, type ReadableStore } from '@mullion/infrastructure';
import type { Control } from './control.ts';

export interface Project {
  readonly id: string;
  readonly name: string;
  readonly osVersion: string;
  readonly device: string;
  /** Pixels, which follow from the device and the OS version. */
  readonly surface: { readonly width: number; readonly height: number; readonly fontSize: number };
}

export interface ProjectFile {
  /** Stays the same when the file is renamed. */
  readonly id: string;
  readonly kind: 'folder' | 'screen' | 'image';
  /** As the user sees it; a screen's has no `.xml`. */
  readonly name: string;
  /** From the project's root, such as `images/logo.png`. */
  readonly path: string;
  /** Rises with each write, from any browser tab. */
  readonly revision: number;
  /** The latest run of revisions that differ only in the paths of images, which Explorer corrected. */
  readonly corrected?: { readonly from: number; readonly to: number };
}

export interface OpenProject {
  /** True until it is known whether this browser tab had a project open before it was reloaded. */
  readonly isRestoring: boolean;
  readonly project: Project | undefined;
  /** Follows other browser tabs too. */
  readonly files: readonly ProjectFile[];
}

/** Explorer's service. What asks the user or fails says so itself, except for the reads and writes. */
export interface Projects {
  readonly current: ReadableStore<OpenProject>;
  /** Each of these closes the open project first, unless a document objects. */
  create(): Promise<void>;
  open(): Promise<void>;
  openSample(): Promise<void>;
  import(): Promise<void>;
  close(): Promise<void>;
  readScreen(fileId: string): Promise<{ readonly screen: Control; readonly revision: number }>;
  readImage(fileId: string): Promise<Blob>;
  /**
   * Writes a screen that was read at `revision`, and gives its new revision. Rejects with the code
   * `FILE_CHANGED` if another browser tab has written it since, or `FILE_GONE` if it was deleted.
   */
  writeScreen(fileId: string, screen: Control, revision: number): Promise<number>;
  /**
   * Saves a screen as a new file, under a free name like the given one. It goes into the innermost folder
   * of the path `beside` that still exists.
   */
  addScreen(name: string, screen: Control, beside?: string): Promise<ProjectFile>;
}

export const projectService = defineService<Projects>('designer/projects');

export const fileCreated = defineEvent<ProjectFile>('designer/file-created');
export const fileOpened = defineEvent<ProjectFile>('designer/file-opened');
export const fileRenamed = defineEvent<ProjectFile>('designer/file-renamed');
/** The user deleted it in this browser tab. */
export const fileDeleted = defineEvent<ProjectFile>('designer/file-deleted');
export const projectClosed = defineEvent<Project>('designer/project-closed');

/** Explorer has corrected the paths of images in a stored screen. That is no other browser tab's edit. */
export const screenCorrected = defineEvent<Pick<ProjectFile, 'id' | 'revision'>>('designer/screen-corrected');
