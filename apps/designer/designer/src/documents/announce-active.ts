import { documentChanged, fieldSelected, pathTo, type Control, type Projects } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import type { Documents } from './create-documents.ts';

/** Tells the other modules of the active screen and its selection, whenever either is another. */
export function announceActive(context: ModuleContext, projects: Projects, documents: Documents): void {
  let told: { screen?: Control; control?: Control; files: unknown; fileId: string } | undefined;

  function announce() {
    const { project, files } = projects.current.getState();
    const fileId = documents.store.getState().activeId ?? '';
    const draft = project && documents.find(fileId)?.draft;
    const screen = draft?.screen;
    const control = draft && pathTo(draft.screen, draft.selectedId).at(-1);
    const before = told?.fileId === fileId ? told : undefined;
    told = { screen, control, files, fileId };

    if (!before || before.screen !== screen)
      context.events.publish(documentChanged, screen && { fileId, screen });
    if (before?.files === files && before.control === control) return;
    const images = files.filter(({ kind }) => kind === 'image').map(({ path }) => path);
    context.events.publish(fieldSelected, control && { fileId, control, images });
  }

  for (const source of [projects.current, documents.store]) context.effect(() => source.subscribe(announce));
  context.whenLive(announce);
}
