import { calculated, type Calculation } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';
import { localRecord } from './local-record.ts';

/** Stores the calculations that History has yet to hear, and publishes them again if their page ends before it has. */
export const unheardModule = defineModule({
  activate({ events, modules }) {
    const { read, write } = localRecord<Calculation[]>('unheard', []);
    /** Those that this page's History will hear. The record may also hold another browser tab's. */
    const published = new Set<string>();

    for (const calculation of read()) {
      published.add(calculation.id);
      events.publish(calculated, calculation);
    }
    events.subscribe(calculated, (calculation) => {
      const history = modules.get('history');
      if (!history || history.state === 'ready' || published.has(calculation.id)) return;
      published.add(calculation.id);
      write([...read().slice(-999), calculation]);
    });
    modules.subscribe(({ name, state }) => {
      if (name === 'history' && state === 'ready') write(read().filter(({ id }) => !published.has(id)));
    });
  },
});
