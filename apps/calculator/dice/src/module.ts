import { mathRegion } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';
import { createApp } from 'vue';
import { Dice } from './dice.ts';

export const diceModule = defineModule({
  activate({ regions }) {
    regions.add(mathRegion, {
      id: 'dice',
      title: 'Dice',
      order: 50,
      mount(element, { events }) {
        const app = createApp(Dice, { events });
        app.mount(element);
        return () => app.unmount();
      },
    });
  },
});
