import { controlTypes, editCommand, fieldChanged, pathTo, projectService } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { createImageUrls } from './create-image-urls.ts';
import { announceActive } from './documents/announce-active.ts';
import { createDocuments } from './documents/create-documents.ts';
import { createSaver } from './documents/create-saver.ts';
import { followFiles } from './documents/follow-files.ts';
import { registerDocuments } from './documents/register-documents.ts';
import { inThisTab } from './drafts/in-this-tab.ts';
import { keepBeyondTab } from './drafts/keep-beyond-tab.ts';
import { takeOverDrafts } from './drafts/take-over-drafts.ts';
import { setProperty } from './editing/draft.ts';

export function createDesignerViewModel(context: ModuleContext) {
  const projects = context.services.get(projectService);
  const documents = createDocuments(context, inThisTab);
  const saver = createSaver(context, projects, documents);
  followFiles(context, projects, documents, saver);
  takeOverDrafts(context, projects, documents, keepBeyondTab(context, projects, documents));
  registerDocuments(context, projects, documents, saver);
  announceActive(context, projects, documents);

  context.events.subscribe(fieldChanged, (change) =>
    documents.redraft(change.fileId, (draft) =>
      pathTo(draft.screen, change.controlId).length > 0 ? setProperty(draft, change) : draft,
    ),
  );

  return {
    documents,
    close: saver.close,
    current: projects.current,
    types: context.services.collection(controlTypes),
    images: createImageUrls(context, projects),
    edit: context.commands.get(editCommand),
  };
}

export type DesignerViewModel = ReturnType<typeof createDesignerViewModel>;
