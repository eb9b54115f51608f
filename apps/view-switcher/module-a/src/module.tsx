import { defineModule } from '@mullion/infrastructure';
import { addTask } from '@mullion/view-switcher';
import { createCounterViewModel } from './create-counter-view-model.ts';
import { Navigator, Toolbar, Workspace } from './views.tsx';

export const moduleA = defineModule({
  // The count is in `context.state`.
  nothingToLose: true,
  activate(context) {
    const model = createCounterViewModel(context.state('counter', { version: 1, initial: { count: 0 } }));
    let tabsMade = 0;

    addTask(context, {
      title: 'Module A',
      order: '01',
      toolbar: {
        create() {
          const number = ++tabsMade;
          return { view: () => <Toolbar model={model} number={number} /> };
        },
      },
      navigator: { view: Navigator },
      workspace: { view: () => <Workspace model={model} /> },
    });
  },
});
