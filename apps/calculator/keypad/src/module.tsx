import {
  calculateCommand,
  calculated,
  clearAllCommand,
  converterService,
  mathRegion,
  operationCollection,
  takeTypeAhead,
} from '@mullion/calculator';
import { defineModule, type Dispose } from '@mullion/infrastructure';
import { createKeypadViewModel } from './create-keypad-view-model.ts';
import { clearedKeypad } from './keypad-state.ts';
import { KeypadView } from './keypad-view.tsx';
import { isOperation } from './usable-operations.ts';

export const keypadModule = defineModule({
  // Every key goes into `context.state`, so a release can take over in the middle of a number.
  nothingToLose: true,
  activate(context) {
    const { services, commands, modules } = context;
    const operations = services.collection(operationCollection);
    const report = (error: Error) =>
      context.log({
        level: 'error',
        code: 'OPERATION_FAILED',
        phase: 'run',
        message: error.message,
        cause: error,
      });
    const isLoading = () => modules.list().some(({ state }) => state === 'loading');
    const model = createKeypadViewModel({
      store: context.state('keypad', { version: 1, initial: clearedKeypad }),
      operations,
      findConverter: () => (services.has(converterService) ? services.get(converterService) : undefined),
      isLoading,
      announce: (calculation) => context.events.publish(calculated, calculation),
      report,
    });

    const checkItems = (items: readonly unknown[], before: readonly unknown[] = []) => {
      if (items.some((item) => !isOperation(item) && !before.includes(item)))
        report(
          new TypeError(
            `An item of '${operationCollection.id}' gets no key: it needs a symbol, a name and a calculate function.`,
          ),
        );
    };
    checkItems(operations.getState());
    operations.subscribe(checkItems);

    operations.subscribe(model.resume);
    modules.subscribe(() => isLoading() || model.resume());
    // Keys that wait are not in `context.state`, so a release waits with them.
    let release: Dispose | undefined;
    model.waiting.subscribe((presses) => {
      const before = release;
      release = presses.length > 0 ? context.hold() : undefined;
      before?.();
    });
    takeTypeAhead(context, (typed) => ('key' in typed ? model.type(typed.key) : model.paste(typed.pasted)));

    commands.register(calculateCommand, model.calculate);
    commands.register(clearAllCommand, model.clear);
    context.regions.add(mathRegion, {
      id: 'keypad',
      title: 'Keypad',
      order: 30,
      view: () => <KeypadView model={model} />,
      onActiveChange: (active) => model.calculate.setActive(active),
    });
  },
});
