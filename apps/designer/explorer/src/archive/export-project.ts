import { notifyInProject } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { downloadZip } from '../files/download-zip.ts';
import type { Workspace } from '../projects/create-workspace.ts';
import { describeUnsaved } from '../projects/find-unsaved.ts';
import { packProject } from './pack-project.ts';

export async function exportProject(context: ModuleContext, workspace: Workspace): Promise<void> {
  const project = workspace.requireProject();
  downloadZip(project.name, packProject(project, await workspace.store.readAll(project.id)));
  const unsaved = await describeUnsaved(context);
  if (unsaved) notifyInProject(context, `The project was exported as last saved. ${unsaved}`);
}
