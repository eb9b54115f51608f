import { operationCollection } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';

export const divideModule = defineModule({
  activate(context) {
    context.services.contribute(operationCollection, {
      symbol: '÷',
      name: 'Divide',
      keys: ['/', ':'],
      calculate(a, b) {
        if (b === 0n) throw new RangeError('Cannot divide by zero');
        return { value: a / b, remainder: a % b };
      },
    });
  },
});
