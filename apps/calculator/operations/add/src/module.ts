import { operationCollection } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';

export const addModule = defineModule({
  activate(context) {
    context.services.contribute(operationCollection, {
      symbol: '+',
      name: 'Add',
      calculate: (a, b) => a + b,
    });
  },
});
