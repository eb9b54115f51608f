import {
  calculateCommand,
  calculated,
  clearAllCommand,
  converterService,
  findDecimalMark,
  mathRegion,
  scientificTab,
  takeTypeAhead,
} from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';
import { createArrivalFilter, type LastArrival } from './create-arrival-filter.ts';
import { createScientificViewModel, initialState } from './tab/create-scientific-view-model.ts';
import { ScientificView } from './tab/scientific-view.tsx';

export const scientificModule = defineModule({
  // Every key goes into `context.state`, so a release can take over in the middle of an expression.
  nothingToLose: true,
  activate(context) {
    const { services, commands } = context;
    const decimalMark = findDecimalMark(navigator.language);
    const model = createScientificViewModel({
      store: context.state('scientific', { version: 1, initial: initialState }),
      findNotation: () => ({
        decimalMark,
        converter: services.has(converterService) ? services.get(converterService) : undefined,
      }),
      announce: (calculation) => context.events.publish(calculated, calculation),
    });
    const takeNew = createArrivalFilter(
      context.state<LastArrival>('arrival', { version: 1, initial: { expression: null } }),
    );

    takeTypeAhead(context, model.catchUp);

    commands.register(calculateCommand, model.keep);
    commands.register(clearAllCommand, model.clear);
    context.regions.add(mathRegion, {
      id: scientificTab,
      title: 'Scientific',
      order: 35,
      view: () => <ScientificView model={model} />,
      onActiveChange: (active) => model.keep.setActive(active),
      onNavigatedTo({ parameters }) {
        const expression = takeNew(parameters);
        if (expression) model.receive(expression);
      },
    });
  },
});
