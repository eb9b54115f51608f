import { defineModule, defineRegion } from '@mullion/infrastructure';
import { CounterView } from './counter-view.tsx';
import { createCounterViewModel } from './create-counter-view-model.ts';

const region = defineRegion('RegionName');

export const counterModule = defineModule({
  activate(context) {
    // State from the context outlives a save in development, and a new release in production.
    const model = createCounterViewModel(context.state('counter', { version: 1, initial: { count: 0 } }));

    // package.json declares this view too, under mullion.views. Keep the two alike.
    context.regions.add(region, {
      id: 'project-name',
      title: 'project-name',
      order: 100,
      view: () => <CounterView model={model} />,
    });
  },
});
