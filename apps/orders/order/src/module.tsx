import { defineModule } from '@mullion/infrastructure';
import { mainRegion, saveAllOrdersCommand, toolbarRegion } from '@mullion/orders';
import { createEditorViewModel } from './create-editor-view-model.ts';
import { createNotation } from './create-notation.ts';
import { createOrderRepository, orderRepositoryService } from './create-order-repository.ts';
import { EditorView } from './editor-view.tsx';
import { ToolbarView } from './toolbar-view.tsx';

export const orderModule = defineModule({
  // Each key goes into `context.state`, and a save is over at once.
  nothingToLose: true,
  register({ services }) {
    services.provide(orderRepositoryService, createOrderRepository);
  },

  activate(context) {
    const orders = context.services.get(orderRepositoryService).listPending();
    const saveAll = context.commands.get(saveAllOrdersCommand);
    const model = createEditorViewModel({
      store: context.state('editor', { version: 1, initial: { orders, selected: orders[0]?.name } }),
      notation: createNotation(navigator.language),
      events: context.events,
      joinSaveAll: (save) => context.commands.register(saveAllOrdersCommand, save),
      log: (message) => context.log({ level: 'info', phase: 'command', code: 'ORDER_SAVED', message }),
    });

    context.regions.add(toolbarRegion, { id: 'save-all', view: () => <ToolbarView saveAll={saveAll} /> });
    context.regions.add(mainRegion, { id: 'editor', view: () => <EditorView model={model} /> });
  },
});
