import { operationCollection } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';

export const subtractModule = defineModule({
  activate(context) {
    context.services.contribute(operationCollection, {
      symbol: '−',
      name: 'Subtract',
      keys: ['-'],
      calculate: (a, b) => a - b,
    });
  },
});
