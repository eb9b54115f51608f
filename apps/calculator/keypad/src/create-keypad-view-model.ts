import { createCalculation, type Calculation, type Converter, type Operation } from '@mullion/calculator';
import { createCommand, type ReadableStore } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand';
import { digitLimit } from './digit-limit.ts';
import { clearedKeypad, type KeypadState } from './keypad-state.ts';
import { runOperation } from './run-operation.ts';
import { usableOperations } from './usable-operations.ts';

interface Dependencies {
  readonly store: StoreApi<KeypadState>;
  readonly operations: ReadableStore<readonly Operation[]>;
  /** Reads pasted text, if any module offers to. */
  readonly findConverter: () => Converter | undefined;
  readonly announce: (calculation: Calculation) => void;
  readonly report: (fault: Error) => void;
}

export function createKeypadViewModel({ store, operations, findConverter, announce, report }: Dependencies) {
  const available = () => usableOperations(operations.getState());
  const fail = (error: string) => store.setState({ ...clearedKeypad, error });

  /** Makes a key that does nothing while the keypad is off. */
  function key<A extends unknown[]>(press: (state: KeypadState, ...rest: A) => void) {
    return (...rest: A) => {
      if (store.getState().on) press(store.getState(), ...rest);
    };
  }

  function enter(value: bigint, origin: KeypadState['origin']) {
    store.setState(({ pending }) =>
      digitLimit.allows(value)
        ? { ...clearedKeypad, pending, value: String(value), origin }
        : { note: `At most ${digitLimit.text}` },
    );
  }

  function evaluate(left: string, name: string, right: string) {
    const operation = available().find((each) => each.name === name);
    if (!operation) return fail(`${name} is no longer available`);

    const outcome = runOperation(operation, BigInt(left), BigInt(right));
    if ('error' in outcome) {
      if (outcome.fault) report(outcome.fault);
      return fail(outcome.error);
    }

    const value = String(outcome.value);
    const question = `${left} ${operation.symbol} ${right.startsWith('-') ? `(${right})` : right} =`;
    const note = outcome.remainder === 0n ? '' : `remainder ${outcome.remainder}`;
    store.setState({ ...clearedKeypad, value, question, note, repeat: { name, right } });
    announce(createCalculation(`${question} ${value}${note && `, ${note}`}`, outcome.value));
  }

  const digit = key(({ value, origin }, typed: string) =>
    enter(BigInt(origin === 'typed' ? value + typed : typed), 'typed'),
  );

  const operate = key(({ pending, origin, value }, { name, symbol }: Operation) => {
    if (pending && origin !== 'carried') evaluate(pending.left, pending.name, value);
    const { error, value: left } = store.getState();
    if (!error) store.setState({ pending: { name, symbol, left }, origin: 'carried', repeat: null });
  });

  const equals = key(({ pending, repeat, value }) => {
    if (pending) evaluate(pending.left, pending.name, value);
    else if (repeat) evaluate(value, repeat.name, repeat.right);
    else store.setState({ origin: 'given' });
  });

  const changeSign = key(({ value, origin }) =>
    store.setState({
      value: String(-BigInt(value)),
      origin: origin === 'typed' ? origin : 'given',
      question: '',
      note: '',
    }),
  );

  const backspace = key(({ value, origin }) => {
    if (origin === 'typed') enter(BigInt(value) / 10n, 'typed');
  });

  const clearEntry = key(() => enter(0n, 'typed'));
  const clear = key(() => store.setState(clearedKeypad));

  const shortcuts = new Map([
    ['=', equals],
    ['Enter', equals],
    ['Backspace', backspace],
    ['Delete', clearEntry],
    ['Escape', clear],
    ['F9', changeSign],
  ]);

  return {
    store,
    operations,
    digit,
    operate,
    equals,
    changeSign,
    backspace,
    clearEntry,
    calculate: createCommand({
      execute: () => equals(),
      canExecute: () => store.getState().on,
      observes: [store],
    }),
    clear: createCommand({ execute: () => clear() }),
    togglePower: () => store.setState(({ on }) => ({ ...clearedKeypad, on: !on })),

    /** Presses the key that a keyboard's key stands for, and answers whether there is one. */
    type(typed: string): boolean {
      if (!store.getState().on) return false;
      const shortcut = /^\d$/.test(typed) ? () => digit(typed) : shortcuts.get(typed);
      const operation = available().find(({ symbol, keys }) => symbol === typed || keys?.includes(typed));
      if (shortcut) shortcut();
      else if (operation) operate(operation);
      return Boolean(shortcut ?? operation);
    },

    paste: key((_, text: string) => {
      const reading = findConverter()?.read(text);
      if (reading?.kind === 'integer') enter(reading.value, 'typed');
      else if (!reading && /^\s*-?\d{1,100000}\s*$/.test(text)) enter(BigInt(text), 'typed');
      else
        store.setState({
          note: `Not pasted: ${reading?.kind === 'refused' ? reading.cause : 'not a number'}`,
        });
    }),
  };
}

export type KeypadViewModel = ReturnType<typeof createKeypadViewModel>;
