import { operationCollection } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';

export const multiplyModule = defineModule({
  activate(context) {
    context.services.contribute(operationCollection, {
      symbol: '×',
      name: 'Multiply',
      keys: ['*', 'x'],
      calculate: (a, b) => a * b,
    });
  },
});
