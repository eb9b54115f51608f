import {
  calculateCommand,
  calculated,
  calculationService,
  clearAllCommand,
  converterService,
  descriptionService,
  formulaService,
  mathRegion,
  statusService,
  sumRequested,
  validatorService,
} from '@mullion/calculator';
import { defineModule, type ModuleContext } from '@mullion/infrastructure';
import { createConverter } from './integers/create-converter.ts';
import { createValidator, integerWidths } from './integers/create-validator.ts';
import { operations } from './rules/operations.ts';
import { writeFormula } from './rules/write-formula.ts';
import { writeStatus } from './rules/write-status.ts';
import { createTabViewModel, emptyTab } from './tab/create-tab-view-model.ts';
import { TabView } from './tab/tab-view.tsx';

function chooseWidth(context: ModuleContext): string {
  const wanted = context.settings.integerWidth ?? integerWidths[0];
  const width = integerWidths.find((known) => known === wanted || Number(known) === wanted);
  if (width) return width;

  context.notify(
    `The setting integerWidth is ${JSON.stringify(wanted)}, but must be 32, 64 or "unlimited". ` +
      'Math uses 32 until the manifest is corrected.',
  );
  return integerWidths[0];
}

export const mathModule = defineModule({
  // The entries and results are in `context.state`, and a release waits for a command that is running.
  nothingToLose: true,
  register({ services }) {
    services.provide(converterService, () => createConverter(navigator.language));
    services.provide(formulaService, () => ({ write: writeFormula }));
    services.provide(statusService, () => ({ write: writeStatus }));
    for (const name of integerWidths)
      services.provide(validatorService, () => createValidator(name), { name });
    for (const { id: name, calculator, description } of operations) {
      services.provide(calculationService, () => calculator, { name });
      services.provide(descriptionService, () => description, { name });
    }
  },

  activate(context) {
    const { services, commands } = context;
    const validator = services.get(validatorService, chooseWidth(context));
    const calculate = commands.get(calculateCommand);

    for (const { id, order } of operations) {
      const description = services.get(descriptionService, id);
      const model = createTabViewModel({
        store: context.state(id, { version: 1, initial: emptyTab }),
        validator,
        converter: services.get(converterService),
        calculator: services.get(calculationService, id),
        formula: services.get(formulaService),
        status: services.get(statusService),
        announce: (calculation) => context.events.publish(calculated, calculation),
      });

      commands.register(calculateCommand, model.calculate);
      commands.register(clearAllCommand, model.clear);
      if (id === 'add') context.events.subscribe(sumRequested, ({ one, two }) => model.enter(one, two));
      context.regions.add(mathRegion, {
        id,
        order,
        title: description.title,
        view: () => <TabView id={id} description={description} model={model} calculate={calculate} />,
        onActiveChange: (active) => model.calculate.setActive(active),
      });
    }
  },
});
