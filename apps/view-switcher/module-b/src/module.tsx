import { defineModule } from '@mullion/infrastructure';
import { addTask } from '@mullion/view-switcher';
import { createNotesViewModel } from './create-notes-view-model.ts';
import { Navigator, Toolbar, Workspace } from './views.tsx';

export const moduleB = defineModule({
  // The notes are in `context.state`.
  nothingToLose: true,
  activate(context) {
    const model = createNotesViewModel(context.state('notes', { version: 1, initial: { text: '' } }));

    addTask(context, {
      title: 'Module B',
      order: '02',
      toolbar: { view: () => <Toolbar model={model} /> },
      navigator: { view: () => <Navigator model={model} /> },
      workspace: { view: () => <Workspace model={model} /> },
    });
  },
});
