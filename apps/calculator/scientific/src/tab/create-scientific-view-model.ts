import { createCalculation, type Calculation, type Typed } from '@mullion/calculator';
import { createCommand } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand';
import type { AngleUnit } from '../arithmetic/create-trigonometry.ts';
import { fromPlain, toPlain, type PlainValue } from '../arithmetic/value.ts';
import { wholePartOf, type Written } from '../arithmetic/write-value.ts';
import { calculate } from '../calculate.ts';
import { Mistake } from '../mistake.ts';
import type { Notation } from '../reading/read-number.ts';
import { screenPaste } from '../reading/screen-paste.ts';
import { findSymbol } from '../reading/tokenize.ts';

export interface ScientificState {
  readonly expression: string;
  readonly unit: AngleUnit;
  readonly ans: (Written & { readonly value: PlainValue }) | null;
  /** Since the last edit: the expression was handed over, or Enter has kept or refused it. */
  readonly stage: 'typing' | 'received' | 'kept' | 'refused';
  /** What the user had typed when another module handed something over, newest first. */
  readonly setAside: readonly string[];
  /** Why the last paste was kept out. It stands until the next edit or Enter. */
  readonly refusedPaste: string | null;
}

export interface Presentation {
  readonly result?: Written;
  readonly message?: string;
  readonly isFaulty?: boolean;
  /** Where the mistake is. */
  readonly at?: number;
}

interface Dependencies {
  readonly store: StoreApi<ScientificState>;
  readonly findNotation: () => Notation;
  readonly announce: (calculation: Calculation) => void;
}

const cleared = { expression: '', ans: null, stage: 'typing', setAside: [], refusedPaste: null } as const;
export const initialState: ScientificState = { ...cleared, unit: 'degrees' };

/** Whether text that is typed over a kept result goes on from it. */
const continues = (text: string) =>
  ['^-1', '×10^'].includes(text) || /^[-+*/^%!²³]$/.test(findSymbol(text) ?? '');

function describe({ message, at }: Mistake, expression: string): string {
  if (at === undefined || at >= expression.length) return message;
  return `At character ${[...expression.slice(0, at)].length + 1}: ${message}`;
}

function remarkOn({ digits, caveat }: Written, stage: ScientificState['stage']): string {
  const count = digits.replace(/\D/g, '').length;
  // So many digits scroll out of sight.
  const length = count > 40 && `${count.toLocaleString('en')} digits.`;
  return [caveat ?? length, stage === 'kept' && 'Kept as Ans.'].filter(Boolean).join(' ');
}

export function createScientificViewModel({ store, findNotation, announce }: Dependencies) {
  const localise = (text: string) => text.replaceAll('.', findNotation().decimalMark);

  const run = ({ expression, unit, ans }: ScientificState, thorough = false) =>
    calculate(expression, {
      notation: findNotation(),
      unit,
      thorough,
      ans: ans ? fromPlain(ans.value) : undefined,
    });

  /** All that would be lost if the expression were replaced. */
  const listTyped = ({ expression, stage, setAside }: ScientificState) =>
    stage === 'received' || !expression.trim()
      ? setAside
      : [expression, ...setAside.filter((other) => other !== expression)];

  const keep = createCommand({
    observes: [store],
    canExecute: () => store.getState().expression.trim() !== '',
    execute() {
      const state = store.getState();
      store.setState({ refusedPaste: null });
      // A double click makes one entry.
      if (state.stage === 'kept') return;
      const result = run(state, true);
      if (result instanceof Mistake) return store.setState({ stage: 'refused' });

      const { digits, isExact, caveat, value, hasAngles } = result;
      store.setState({ stage: 'kept', ans: { digits, isExact, caveat, value: toPlain(value) } });
      const question = state.expression
        .trim()
        .replace(/[=＝]$/, '')
        .trimEnd();
      const formula = `${question} ${isExact ? '=' : '≈'} ${localise(digits)}`;
      const line = hasAngles ? `${formula}, in ${state.unit}` : formula;
      const calculation = createCalculation(line, wholePartOf(value, digits));
      announce(calculation.total === digits ? calculation : { ...calculation, decimal: digits });
    },
  });

  function edit(text: string) {
    const goesOn = store.getState().stage === 'kept' && continues(text);
    store.setState({ expression: goesOn ? `Ans${text}` : text, stage: 'typing', refusedPaste: null });
  }

  /** Answers whether pasted or dropped text may enter the field, and if not, shows why. */
  function admit(text: string): boolean {
    const refusedPaste = screenPaste(text);
    if (refusedPaste) store.setState({ refusedPaste });
    return !refusedPaste;
  }

  return {
    store,
    keep,
    edit,
    admit,
    clear: createCommand({ execute: () => store.setState(cleared) }),
    localise,

    present(state: ScientificState): Presentation {
      const { expression, stage, ans, refusedPaste } = state;
      if (refusedPaste) return { message: refusedPaste, isFaulty: true };
      if (!expression.trim()) return {};
      // Calculating `Ans+1` again would show one more than was kept.
      const outcome = stage === 'kept' && ans ? ans : run(state);
      if (!(outcome instanceof Mistake)) return { result: outcome, message: remarkOn(outcome, stage) };

      // 1/0 is also how 1/0.5 begins.
      const mayBeMended = outcome.kind === 'unfinished' || /0[.,]?$/.test(expression);
      const isFaulty = stage === 'refused' || !mayBeMended;
      return { message: describe(outcome, expression), isFaulty, at: outcome.at };
    },

    /** Makes up for a key or a paste that came before there was a field. */
    catchUp(typed: Typed) {
      const { expression, stage } = store.getState();
      const before = stage === 'kept' ? '' : expression;
      if ('pasted' in typed) {
        if (admit(typed.pasted)) edit(before + typed.pasted.trim());
      } else if (typed.key === 'Enter' || typed.key === '=') void keep.execute();
      else if (typed.key === 'Escape') edit('');
      else if (typed.key === 'Backspace') edit(before.replace(/.$/u, ''));
      else if (/^.$/u.test(typed.key)) edit(before + typed.key);
    },

    setUnit(unit: AngleUnit) {
      store.setState((state) =>
        state.unit === unit ? state : { unit, stage: state.stage === 'received' ? 'received' : 'typing' },
      );
    },

    /** Takes an expression with `.` as its decimal mark from another module. */
    receive(neutral: string) {
      const expression = localise(neutral);
      const setAside = listTyped(store.getState()).filter((other) => other !== expression);
      store.setState({ expression, stage: 'received', setAside, refusedPaste: null });
    },

    /** Brings back the last expression that was set aside. One that is in the field takes the last place. */
    bringBack() {
      const state = store.getState();
      const [expression, ...others] = state.setAside;
      if (expression === undefined) return;
      const setAside = [...others, ...listTyped({ ...state, setAside: [] })];
      store.setState({ expression, stage: 'typing', setAside, refusedPaste: null });
    },
  };
}

export type ScientificViewModel = ReturnType<typeof createScientificViewModel>;
