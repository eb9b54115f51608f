import { projectFileName } from '../files/names.ts';
import type { ProjectSettings } from '../projects/devices.ts';
import { packZip } from './pack-zip.ts';
import { writeProjectFile } from './project-file.ts';

export const packProject = (project: Omit<ProjectSettings, 'id'>, files: Parameters<typeof packZip>[0]) =>
  packZip([{ path: projectFileName, content: writeProjectFile(project) }, ...files]);
