import type { ProjectSettings } from './devices.ts';

// Session storage belongs to one browser tab, and outlives a reload.
const key = 'mullion-designer:open-project';

export function rememberProject(project: ProjectSettings | undefined): void {
  try {
    if (project) sessionStorage.setItem(key, JSON.stringify({ formatVersion: 1, project }));
    else sessionStorage.removeItem(key);
  } catch {
    // The project is stored all the same, and Open finds it after a reload.
  }
}

export function recallProject(): ProjectSettings | undefined {
  try {
    const { formatVersion, project } = JSON.parse(sessionStorage.getItem(key) ?? '{}') as {
      formatVersion?: number;
      project?: ProjectSettings;
    };
    return formatVersion === 1 && typeof project?.id === 'string' ? project : undefined;
  } catch {
    return undefined;
  }
}
