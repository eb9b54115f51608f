import { designerRegion, editMenu, type EditRequest } from '@mullion/designer';
import { createCommand, defineModule } from '@mullion/infrastructure';
import { getMenus } from '@mullion/infrastructure/menus';
import { createDesignerViewModel } from './create-designer-view-model.ts';
import { isDirty } from './editing/draft.ts';
import { listenForEditKeys } from './editing/listen-for-edit-keys.ts';
import { DesignerView } from './views/designer-view.tsx';

export const designerModule = defineModule({
  // Drafts, their history and the clipboard are in `context.state`, and a save holds a release back.
  nothingToLose: true,
  activate(context) {
    const model = createDesignerViewModel(context);
    const { edit, documents } = model;
    context.regions.add(designerRegion, { id: 'designer', view: () => <DesignerView model={model} /> });

    const menus = getMenus(context);
    const commandFor = (request: EditRequest) =>
      createCommand({
        execute: () => edit.execute(request),
        canExecute: () => edit.canExecute(request),
        observes: [edit],
      });
    for (const [at, kind] of (['cut', 'copy', 'paste'] as const).entries())
      menus.add(editMenu, {
        name: kind.replace(/./, (first) => first.toUpperCase()),
        order: 24 + at,
        command: commandFor({ kind }),
      });
    menus.add(editMenu, {
      name: 'Duplicate_Field',
      order: 30,
      shortcut: 'Ctrl+D',
      command: commandFor({ kind: 'duplicate' }),
    });
    menus.add(editMenu, { name: 'Remove_Field', order: 40, command: commandFor({ kind: 'remove' }) });

    const hasScreen = () => documents.find(documents.store.getState().activeId)?.draft !== undefined;
    context.whenLive(() => listenForEditKeys(edit, hasScreen, context.signal));

    function warn(event: BeforeUnloadEvent) {
      if (documents.all().some(({ draft }) => isDirty(draft))) event.preventDefault();
    }
    context.whenLive(() => addEventListener('beforeunload', warn, { signal: context.signal }));
  },
});
