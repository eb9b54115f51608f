import { defineModule } from '@mullion/infrastructure';
import { addTask } from '@mullion/view-switcher';
import { createMenuViewModel } from './create-menu-view-model.ts';
import { Navigator, Toolbar, Workspace } from './views.tsx';

export const menuModule = defineModule({
  // The choice is in `context.state`.
  nothingToLose: true,
  activate(context) {
    const store = context.state('menu', { version: 1, initial: { selected: '' } });
    const model = createMenuViewModel(store, context.events);

    addTask(context, {
      title: 'Menu',
      order: '03',
      toolbar: { view: () => <Toolbar model={model} /> },
      navigator: { view: () => <Navigator model={model} /> },
      workspace: {
        create({ modules }) {
          // A receiver that was still loading has missed the choice. This ends with the view.
          modules.subscribe(({ state }) => state === 'ready' && model.repeat());
          model.repeat();
          return { view: Workspace };
        },
      },
    });
  },
});
