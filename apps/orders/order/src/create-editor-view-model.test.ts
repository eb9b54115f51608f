import { createCompositeCommand, defineModule } from '@mullion/infrastructure';
import { startModule } from '@mullion/testing';
import { createStore } from 'zustand/vanilla';
import { createEditorViewModel } from './create-editor-view-model.ts';
import { createNotation } from './create-notation.ts';
import { createOrderRepository } from './create-order-repository.ts';

it('selects the order before a saved last one, and takes its Save out of Save All', async () => {
  const { context } = await startModule(defineModule({ activate() {} }));
  const saveAll = createCompositeCommand();
  const logged = [];
  const model = createEditorViewModel({
    store: createStore(() => ({ orders: createOrderRepository().listPending(), selected: 'Order 3' })),
    notation: createNotation('en-US'),
    events: context.events,
    joinSaveAll: saveAll.register,
    log: (message) => logged.push(message),
  });
  const save = model.saveOf('Order 3');
  expect(saveAll.includes(save)).toBe(true);

  model.edit('Order 3', 'quantity', '1');
  model.edit('Order 3', 'price', '1');
  model.edit('Order 3', 'shipping', '');
  save.execute();
  save.execute();

  expect(logged).toEqual(['Order 3 saved.']);
  expect(model.store.getState().selected).toBe('Order 2');
  expect(saveAll.includes(save)).toBe(false);
});
