import { controlTypes } from '@mullion/designer';
import { MullionError, type ModuleContext } from '@mullion/infrastructure';
import { packZip } from '../archive/pack-zip.ts';
import type { Prompts } from '../dialogs/create-prompts.tsx';
import { downloadZip } from '../files/download-zip.ts';
import { findDamagedImages } from '../files/find-damaged-images.ts';
import type { Workspace } from '../projects/create-workspace.ts';
import { describeUnsaved } from '../projects/find-unsaved.ts';
import { generateJava } from './generate-java.ts';
import { JavaPreview } from './java-preview.tsx';

/** Shows the Java for the saved screens, and downloads it if the user wants it. */
export async function offerJava(
  context: ModuleContext,
  workspace: Workspace,
  prompts: Prompts,
): Promise<void> {
  const project = workspace.requireProject();
  const files = await workspace.store.readAll(project.id);
  const { sources, resources, warnings } = generateJava(
    project.name,
    files,
    context.services.collection(controlTypes).getState(),
  );
  if (sources.length === 0) {
    throw new MullionError('NO_SCREENS', 'The project has no screens yet. Make one with Add New Item.');
  }
  for (const name of await findDamagedImages(files))
    warnings.push(`The image ${name} is damaged or cut short.`);
  const unsaved = await describeUnsaved(context);

  const isWanted = await prompts.show<true>('Generate Java', ({ answer, cancel }) => (
    <JavaPreview
      sources={sources}
      warnings={unsaved ? [unsaved, ...warnings] : warnings}
      onDownload={() => answer(true)}
      onCancel={cancel}
    />
  ));
  if (isWanted) downloadZip(`${project.name}-java`, packZip([...sources, ...resources]));
}
