import { createCalculation, type Calculation, type Converter, type Operation } from '@mullion/calculator';
import { createCommand, type ReadableStore } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand';
import { digitLimit } from './digit-limit.ts';
import { clearedKeypad, type KeypadState } from './keypad-state.ts';
import { describeKey, readFormula, readNumber } from './read-input.ts';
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
  function key<A extends unknown[]>(press: (state: Required<KeypadState>, ...rest: A) => void) {
    return (...rest: A) => {
      // An earlier release's state lacks the later fields.
      const state = { stray: [], isNegative: false, hasGap: false, ...store.getState() };
      if (state.on) press(state, ...rest);
      if (state.hasGap) store.setState({ hasGap: false });
    };
  }

  /** Going on without the key would give a wrong result, so it and all after it wait to be corrected. The first reason stays. */
  const refuse = key(({ stray, error }, typed: string, reason: string) =>
    store.setState({ stray: [...stray, typed], error: stray.length > 0 ? error : reason, note: '' }),
  );

  function enter(value: bigint, more?: Partial<KeypadState>) {
    store.setState(({ pending }) => ({
      ...clearedKeypad,
      pending,
      value: String(value),
      origin: 'typed',
      ...more,
    }));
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

  const digit = key(({ value, origin, stray, isNegative, hasGap }, typed: string) => {
    // A number may take the place of a refused paste, but digits may not close up over it.
    const isGoingOn = stray.length > 0 && origin === 'typed' && value !== '0';
    if (stray.join('') !== '' || isGoingOn) return refuse(typed, '');
    if (hasGap) return refuse(` ${typed}`, describeKey(' '));
    const magnitude = BigInt(origin === 'typed' ? value + typed : typed);
    if (!digitLimit.allows(magnitude)) refuse(typed, `At most ${digitLimit.text}`);
    else enter(isNegative ? -magnitude : magnitude, { isNegative: isNegative && magnitude === 0n });
  });

  const operate = key(({ pending, origin, value, error: before }, { name, symbol }: Operation) => {
    if (!before && pending && origin !== 'carried') evaluate(pending.left, pending.name, value);
    const { error, value: left } = store.getState();
    // Otherwise the next operand would start afresh, and pass for the whole chain's result.
    if (error) refuse(` ${symbol} `, error);
    else
      store.setState({ pending: { name, symbol, left }, origin: 'carried', repeat: null, isNegative: false });
  });

  const equals = key(({ pending, repeat, value, stray }) => {
    if (stray.length > 0) return;
    if (pending) evaluate(pending.left, pending.name, value);
    else if (repeat) evaluate(value, repeat.name, repeat.right);
    else store.setState({ origin: 'given', isNegative: false });
  });

  const changeSign = key(({ value, origin, stray, isNegative }) => {
    if (stray.length > 0) return refuse('±', '');
    const isAhead = origin === 'carried' || value === '0';
    store.setState({
      value: String(-BigInt(value)),
      origin: origin === 'typed' ? origin : 'given',
      // After an operator and one press, the value is the left operand's, negated.
      ...(isNegative && origin === 'given' && store.getState().pending && { origin: 'carried' }),
      isNegative: isAhead && !isNegative,
      question: '',
      note: '',
    });
  });

  const backspace = key(({ value, origin, stray, error, hasGap }) => {
    if (stray.length > 0) store.setState({ stray: stray.slice(0, -1), error: stray.length > 1 ? error : '' });
    else if (origin === 'typed' && !hasGap) enter(BigInt(value) / 10n);
  });

  const clearEntry = key(() => enter(0n));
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

    /** Presses the key that a keyboard's key stands for. Answers false for one that types nothing, which is the browser's. */
    type(given: string): boolean {
      const { on, origin, value } = store.getState();
      // The wide forms of an East Asian keyboard.
      const typed = given.replace(/[！-～\u3000]/, (wide) => wide.normalize('NFKC'));
      const shortcut = shortcuts.get(typed);
      const operation = available().find(({ symbol, keys }) => symbol === typed || keys?.includes(typed));
      if (!on || !(shortcut || operation || typed === 'Dead' || [...typed].length === 1)) return false;

      const number = readNumber(typed, findConverter());
      if (shortcut) shortcut();
      else if (operation) operate(operation);
      else if (typeof number === 'bigint') digit(String(number));
      else if (/\s/.test(typed)) store.setState({ hasGap: origin === 'typed' && value !== '0' });
      else refuse(typed === 'Dead' ? '´' : typed, describeKey(typed));
      return true;
    },

    paste: key(({ stray, isNegative }, text: string) => {
      if (stray.join('') !== '') return refuse(text.slice(0, 20), '');
      const { total = text, remainder } = readFormula(text);
      const number = readNumber(total, findConverter());
      if (typeof number !== 'bigint') refuse('', `Not pasted: ${number}`);
      else if (!digitLimit.allows(number)) refuse('', `Not pasted: more than ${digitLimit.text}`);
      else enter(isNegative ? -number : number, { note: remainder ? `without its ${remainder}` : '' });
    }),

    /** The number on the display, if it shows one. */
    copy() {
      const { on, error, value } = store.getState();
      return on && !error ? value : undefined;
    },
  };
}

export type KeypadViewModel = ReturnType<typeof createKeypadViewModel>;
