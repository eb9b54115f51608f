import { mathRegion } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';
import { createApp } from 'vue';
import { Dice, type Roll } from './dice.ts';

export const diceModule = defineModule({
  // The last roll is in `context.state`.
  nothingToLose: true,
  activate(context) {
    const store = context.state<Roll>('roll', { version: 1, initial: { dice: [1, 1], answer: '' } });

    context.regions.add(mathRegion, {
      id: 'dice',
      title: 'Dice',
      order: 50,
      mount(element, { events }) {
        const app = createApp(Dice, { events, store });
        app.mount(element);
        return () => app.unmount();
      },
    });
  },
});
