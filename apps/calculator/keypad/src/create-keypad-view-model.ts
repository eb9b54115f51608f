import { createCalculation, type Calculation, type Converter, type Operation } from '@mullion/calculator';
import { createCommand, type ReadableStore } from '@mullion/infrastructure';
import { createStore, type StoreApi } from 'zustand';
import { digitLimit } from './digit-limit.ts';
import { clearedKeypad, type Cut, type KeypadState } from './keypad-state.ts';
import { describeKey, readFormula, readNumber } from './read-input.ts';
import { runOperation } from './run-operation.ts';
import { usableOperations } from './usable-operations.ts';
import { join, negate } from './write-expression.ts';

interface Dependencies {
  readonly store: StoreApi<KeypadState>;
  readonly operations: ReadableStore<readonly Operation[]>;
  /** Reads pasted text, if any module offers to. */
  readonly findConverter: () => Converter | undefined;
  /** Whether another operation may yet arrive. Call `resume` when that, or the operations, may have changed. */
  readonly isLoading: () => boolean;
  readonly announce: (calculation: Calculation) => void;
  readonly report: (fault: Error) => void;
}

type Operand = Cut & { readonly value: string };

export function createKeypadViewModel(dependencies: Dependencies) {
  const { store, operations, findConverter, isLoading, announce, report } = dependencies;
  /** A key whose operation may be on its way, and all that were pressed after it. */
  const waiting = createStore<readonly (() => void)[]>(() => []);
  const wait = (press: () => void) => waiting.setState((before) => [...before, press], true);
  const available = () => usableOperations(operations.getState());
  const fail = (error: string) => store.setState({ ...clearedKeypad, error });

  /** Makes a key that takes its turn, and does nothing while the keypad is off. */
  function key<A extends unknown[]>(act: (state: Required<KeypadState>, ...rest: A) => void) {
    return function press(...rest: A): void {
      if (waiting.getState().length > 0) return wait(() => press(...rest));
      // An earlier release's state lacks the later fields.
      const state = { stray: [], isNegative: false, hasGap: false, uncut: null, ...store.getState() };
      if (state.on) act(state, ...rest);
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

  function evaluate(left: Operand, name: string, right: Operand) {
    const operation = available().find((each) => each.name === name);
    if (!operation) return fail(`${name} is no longer available`);

    const outcome = runOperation(operation, BigInt(left.value), BigInt(right.value));
    if ('error' in outcome) {
      if (outcome.fault) report(outcome.fault);
      return fail(outcome.error);
    }

    const value = String(outcome.value);
    const { symbol } = operation;
    const question = `${left.value} ${symbol} ${right.value.startsWith('-') ? `(${right.value})` : right.value} =`;
    const remainder = outcome.remainder === 0n ? '' : `remainder ${outcome.remainder}`;
    const wasCut = typeof (left.uncut ?? right.uncut) === 'string';
    store.setState({
      ...clearedKeypad,
      value,
      question,
      note: wasCut ? `${remainder ? `${remainder}, and one` : 'A remainder'} was dropped earlier` : remainder,
      uncut: wasCut || remainder ? join(left.uncut ?? left.value, symbol, right.uncut ?? right.value) : null,
      repeat: { name, right: right.value, uncut: right.uncut ?? null },
    });
    announce(createCalculation(`${question} ${value}${remainder && `, ${remainder}`}`, outcome.value));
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

  const operate = key((state, { name, symbol }: Operation) => {
    const { pending } = state;
    if (!state.error && pending && state.origin !== 'carried')
      evaluate({ ...pending, value: pending.left }, pending.name, state);
    const { error, value: left, uncut = null } = store.getState();
    // Otherwise the next operand would start afresh, and pass for the whole chain's result.
    if (error) return refuse(` ${symbol} `, error);
    store.setState({
      pending: { name, symbol, left, uncut },
      origin: 'carried',
      repeat: null,
      isNegative: false,
    });
  });

  const equals = key((state) => {
    const { pending, repeat, stray } = state;
    if (stray.length > 0) return;
    if (pending) evaluate({ ...pending, value: pending.left }, pending.name, state);
    else if (repeat) evaluate(state, repeat.name, { ...repeat, value: repeat.right });
    else store.setState({ origin: 'given', isNegative: false });
  });

  const changeSign = key(({ value, uncut, origin, stray, isNegative }) => {
    if (stray.length > 0) return refuse('±', '');
    const isAhead = origin === 'carried' || value === '0';
    store.setState({
      value: String(-BigInt(value)),
      uncut: uncut && negate(uncut),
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
  /** At once, as nothing that waits would outlast it. */
  function reset(on: boolean) {
    waiting.setState([], true);
    store.setState({ ...clearedKeypad, on });
  }
  const clear = () => reset(store.getState().on);

  const shortcuts = new Map([
    ['=', equals],
    ['Enter', equals],
    ['Backspace', backspace],
    ['Delete', clearEntry],
    ['Escape', clear],
    ['F9', changeSign],
  ]);

  const findOperation = (typed: string) =>
    available().find(({ symbol, keys }) => symbol === typed || keys?.includes(typed));

  function character(typed: string): void {
    if (waiting.getState().length > 0) return wait(() => character(typed));
    const { origin, value } = store.getState();
    const operation = findOperation(typed);
    const number = readNumber(typed, findConverter());
    if (operation) operate(operation);
    else if (typeof number === 'bigint') digit(String(number));
    else if (/\s/.test(typed)) store.setState({ hasGap: origin === 'typed' && value !== '0' });
    else if (isLoading()) wait(() => character(typed));
    else refuse(typed === 'Dead' ? '´' : typed, describeKey(typed));
  }

  return {
    store,
    operations,
    waiting,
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
    togglePower: () => reset(!store.getState().on),

    resume() {
      const presses = waiting.getState();
      if (presses.length > 0) waiting.setState([], true);
      for (const press of presses) press();
    },

    /** Presses the key that a keyboard's key stands for. Answers false for one that types nothing, which is the browser's. */
    type(given: string): boolean {
      // The wide forms of an East Asian keyboard.
      const typed = given.replace(/[！-～\u3000]/, (wide) => wide.normalize('NFKC'));
      const shortcut = shortcuts.get(typed);
      const isOurs = shortcut || findOperation(typed) || typed === 'Dead' || [...typed].length === 1;
      if (!store.getState().on || !isOurs) return false;
      if (shortcut) shortcut();
      else character(typed);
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
