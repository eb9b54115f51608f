import {
  createCalculation,
  type Calculation,
  type Calculator,
  type Converter,
  type FieldReport,
  type FormulaWriter,
  type Reading,
  type Refusal,
  type StatusWriter,
  type Validator,
} from '@mullion/calculator';
import { createCommand } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand';

export type FieldName = 'one' | 'two';

interface Entry {
  readonly text: string;
  /** Edited since the user last left the field. */
  readonly typing?: boolean;
  /** Why the last paste was kept out of the field. It stands until the next edit. */
  readonly refusedPaste?: Refusal;
}

export interface TabState extends Readonly<Record<FieldName, Entry>> {
  readonly result: Calculation | null;
}

export interface Field extends FieldReport {
  readonly name: FieldName;
  readonly text: string;
  /** What to show beside the field; empty while there is no error. */
  readonly message: string;
}

interface Dependencies {
  readonly store: StoreApi<TabState>;
  readonly converter: Converter;
  readonly validator: Validator;
  readonly calculator: Calculator;
  readonly formula: FormulaWriter;
  readonly status: StatusWriter;
  readonly announce: (calculation: Calculation) => void;
}

export const emptyTab: TabState = { one: { text: '' }, two: { text: '' }, result: null };

const labels = { one: 'Integer One', two: 'Integer Two' };

export function createTabViewModel(dependencies: Dependencies) {
  const { store, converter, validator, calculator, formula, status, announce } = dependencies;
  const clearListeners = new Set<() => void>();

  function read({ text, refusedPaste }: Entry): Reading {
    const reading = refusedPaste ?? converter.read(text);
    return (reading.kind === 'integer' && validator.check(reading.value)) || reading;
  }

  function describe(name: FieldName, entry: Entry): Field {
    const reading = read(entry);
    const error = reading.kind === 'refused' && !(reading.unfinished && entry.typing) ? reading : undefined;
    const cause = entry.refusedPaste ? `not pasted: ${error?.cause}` : error?.cause;
    const message = error ? `${cause?.replace(/^./, (first) => first.toUpperCase())}. ${error.advice}` : '';
    return { name, label: labels[name], text: entry.text, reading, error, message };
  }

  function operands(): [bigint, bigint] | undefined {
    const one = read(store.getState().one);
    const two = read(store.getState().two);
    return one.kind === 'integer' && two.kind === 'integer' ? [one.value, two.value] : undefined;
  }

  const calculate = createCommand({
    observes: [store],
    canExecute: () => operands() !== undefined,
    async execute() {
      const entered = operands();
      if (!entered) return;

      const [one, two] = entered;
      const total = await calculator.calculate(one, two);
      // After an edit in the meantime, the total would stand beside numbers that do not give it.
      if (String(operands()) !== String(entered)) return;

      const line = formula.write(one, calculator.symbol, two, total);
      // A second click, or a second Enter, is no new calculation.
      if (line === store.getState().result?.formula) return;

      const result = createCalculation(line, total);
      store.setState({ result });
      announce(result);
    },
  });

  const clear = createCommand({
    execute() {
      store.setState(emptyTab);
      for (const listener of clearListeners) listener();
    },
  });

  return {
    store,
    calculate,
    clear,

    /** All that the view shows for a state of the store. */
    present(state: TabState, calculating: boolean) {
      const fields = [describe('one', state.one), describe('two', state.two)];
      return {
        fields,
        total: state.result?.total ?? '',
        formula: state.result?.formula ?? '',
        status: status.write(fields, calculating ? 'calculating' : state.result ? 'done' : 'waiting'),
        faulty: fields.some((field) => field.error),
      };
    },

    edit(name: FieldName, text: string) {
      store.setState({ [name]: { text, typing: true }, result: null });
    },

    /** Fills both fields for another module, and calculates if they can be read. */
    enter(one: string, two: string) {
      store.setState({ one: { text: String(one) }, two: { text: String(two) }, result: null });
      return calculate.execute();
    },

    leave(name: FieldName) {
      store.setState((state) => ({ [name]: { ...state[name], typing: false } }));
    },

    /** Answers whether pasted or dropped text may enter the field, and if not, shows why. */
    admit(name: FieldName, text: string): boolean {
      const refusedPaste = converter.screen(text);
      if (refusedPaste)
        store.setState((state) => ({ [name]: { ...state[name], refusedPaste }, result: null }));
      return !refusedPaste;
    },

    onClear(listener: () => void): () => void {
      clearListeners.add(listener);
      return () => clearListeners.delete(listener);
    },
  };
}

export type TabViewModel = ReturnType<typeof createTabViewModel>;
