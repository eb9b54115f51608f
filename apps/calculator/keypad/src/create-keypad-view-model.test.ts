import fc from 'fast-check';
import { createStore } from 'zustand/vanilla';
import { createKeypadViewModel } from './create-keypad-view-model.ts';
import { clearedKeypad } from './keypad-state.ts';
import { writeExpression } from './write-expression.ts';

const arithmetic = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b };

function setUp(more = [], isLoading = () => false) {
  const items = Object.entries(arithmetic).map(([symbol, calculate]) => ({
    symbol,
    name: symbol,
    calculate,
  }));
  const operations = createStore(() => [...items, ...more]);
  const store = createStore(() => clearedKeypad);
  const [formulas, faults] = [[], []];
  const model = createKeypadViewModel({
    store,
    operations,
    findConverter: () => undefined,
    isLoading,
    announce: ({ formula }) => formulas.push(formula),
    report: (fault) => faults.push(fault),
  });
  function press(keys) {
    for (const key of keys) model.type({ n: 'F9', c: 'Delete', b: 'Backspace' }[key] ?? key);
    return store.getState().error || store.getState().value;
  }
  return { model, operations, press, formulas, faults };
}

it('agrees with BigInt arithmetic on random key sequences', () => {
  const operator = fc.constantFrom(...Object.keys(arithmetic));
  const number = fc.tuple(fc.constantFrom('', '00', '71c', '5b'), fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt()));
  const keysOf = ([slip, value]) => slip + (value < 0n ? `${-value}n` : value);
  const step = fc.tuple(fc.array(operator, { minLength: 1, maxLength: 3 }), number, fc.nat(3));
  fc.assert(
    fc.property(number, fc.array(step, { minLength: 1 }), (first, steps) => {
      const { press } = setUp();
      let total = first[1];
      expect(press(keysOf(first))).toBe(String(total));
      for (const [operators, operand, equals] of steps) {
        expect(press(operators)).toBe(String(total));
        expect(press(keysOf(operand))).toBe(String(operand[1]));
        if (operators.at(-1) === '/' && operand[1] === 0n) {
          expect([press('='), press('4=')]).toEqual(['Division by zero', '4']);
          return;
        }
        for (let count = 0; count < Math.max(1, equals); count++) {
          total = arithmetic[operators.at(-1)](total, operand[1]);
          if (equals > 0) expect(press('=')).toBe(String(total));
        }
      }
      expect(press('+')).toBe(String(total));
    }),
    { seed: 7, numRuns: 300 },
  );
});

it('announces each step of a chain', () => {
  const { press, formulas } = setUp();
  press('2+3n*4=');
  expect(formulas).toEqual(['2 + (-3) = -1', '-1 * 4 = -4']);
});

it('takes 10,000 digits and no more, typed or calculated', () => {
  const { model, press } = setUp();
  model.paste(`-${'9'.repeat(9_999)}`);
  expect([press('91'), press('*1=')]).toEqual(['At most 10,000 digits', 'At most 10,000 digits']);
  expect(press('bbb')).toBe(`-${'9'.repeat(10_000)}`);
  expect(press('*1=')).toHaveLength(10_001);
  expect(press('-1=')).toBe('The result has more than 10,000 digits');
});

it.each([
  () => 1.5,
  () => null,
  () => ({ value: 1n, remainder: 'x' }),
  () => Promise.reject(new Error('late')),
  () => {
    throw new Error('broken');
  },
])('outlives an operation that does %s', (calculate) => {
  const { press, faults, formulas } = setUp([
    null,
    { name: 'Half' },
    { symbol: '?', name: 'Odd', calculate },
  ]);
  expect([press('1?2='), press('1+2=')]).toEqual(['Odd failed', '3']);
  expect(faults).toHaveLength(1);
  expect(formulas).toEqual(['1 + 2 = 3']);
});

it('says so when the pending operation has gone', () => {
  const { press, operations } = setUp();
  press('1+2');
  operations.setState((items) => items.slice(1), true);
  expect([press('='), press('5-2=')]).toEqual(['+ is no longer available', '3']);
});

it.each([
  ['12.50*2=', '“.”'],
  ['1,5+1=', '“,”'],
  ['2*(3+4)=', '“(”'],
  ['2^3=', '“^”'],
  ['1e3+1=', '“e”'],
  ['50%*2=', '“%”'],
  ['1 2+3=', 'no space inside'],
  [['2', 'Dead', '3', '='], '“^”'],
])('gives no result for %s, and names the key', (keys, words) => {
  const { press, formulas } = setUp();
  expect(press(keys)).toMatch(/^Only whole numbers work/);
  expect(press('=3+4=')).toContain(words);
  expect(formulas).toEqual([]);
  expect(press(['Escape', ...'3+4='])).toBe('7');
});

it.each([
  ['12.5bb*2=', '24'],
  ['2*1.5c3=', '6'],
  ['12 + 3 =', '15'],
  ['1 b2=', '12'],
  ['5*n3=', '-15'],
  ['5*nn3=', '15'],
  ['5*nn+3=', '8'],
  ['5*n=', '-25'],
  ['5*n03=', '-15'],
  ['n3+1=', '-2'],
  ['5*7cn2=', '-10'],
  ['2+3=n4', '4'],
  ['８＊２＝', '16'],
  ['8/0*2=', 'Division by zero'],
])('shows for %s: %s', (keys, shown) => {
  expect(setUp().press(keys)).toBe(shown);
});

it('leaves the keys that type nothing to the browser', () => {
  const { model, press } = setUp();
  expect(['Shift', 'Tab', 'F5', 'ArrowLeft', 'Process'].filter(model.type)).toEqual([]);
  expect(press('1+2=')).toBe('3');
});

it.each([
  ['5*n', '3', '=', ['5 * (-3) = -15']],
  ['2*(', '3', '+4=', []],
  ['12.', '50', '*2=', []],
  ['12.', '50', 'bb*2=', ['12 * 2 = 24']],
  ['12', '1.5', '3*2=', []],
])('drops nothing around a paste: %s, %s, %s', (before, pasted, after, expected) => {
  const { model, press, formulas } = setUp();
  press(before);
  model.paste(pasted);
  press(after);
  expect(formulas).toEqual(expected);
});

it('calculates nothing after a refused paste, until a number takes its place', () => {
  for (const [keys, expected] of [
    ['=', []],
    ['*2=', []],
    ['3=', ['5 + 3 = 8']],
  ]) {
    const { model, press, formulas } = setUp();
    press('5+');
    model.paste('1.5');
    press(keys);
    expect(formulas).toEqual(expected);
  }
});

it('keeps the keys in order while an operation may be on its way', () => {
  let isLoading = true;
  const { model, operations, press, formulas } = setUp([], () => isLoading);
  expect(press('2^')).toBe('2');
  model.digit('1');
  model.paste('3');
  press('+1=.');
  operations.setState(
    (items) => [...items, { symbol: '^', name: 'Power', calculate: (a, b) => a ** b }],
    true,
  );
  model.resume();
  expect([formulas, press('')]).toEqual([['2 ^ 3 = 8', '8 + 1 = 9'], '9']);
  isLoading = false;
  model.resume();
  expect(press('')).toContain('no key “.”');
});

it('clears at once what waits for an operation', () => {
  const { model, press } = setUp([], () => true);
  press(['1', '.', '5', 'Escape']);
  expect([press('2+2='), model.waiting.getState()]).toEqual(['4', []]);
});

const divide = { symbol: '÷', name: 'Divide', calculate: (a, b) => ({ value: a / b, remainder: a % b }) };

it.each([
  ['', '', ''],
  ['8÷4*100=', '', '200'],
  ['10÷4=', 'remainder 2', '10 ÷ 4'],
  ['10÷4*100=', 'A remainder was dropped earlier', '(10 ÷ 4) * 100'],
  ['10÷4=*100==', 'A remainder was dropped earlier', '((10 ÷ 4) * 100) * 100'],
  ['2+9÷2÷2=', 'remainder 1, and one was dropped earlier', '(11 ÷ 2) ÷ 2'],
  ['7÷2=n*3n=', 'A remainder was dropped earlier', '(-(7 ÷ 2)) * (-3)'],
  ['7÷2+==', 'A remainder was dropped earlier', '((7 ÷ 2) + (7 ÷ 2)) + (7 ÷ 2)'],
  ['1÷2=', 'remainder 1', '1 ÷ 2'],
  ['7÷2=5+1=', '', '6'],
  ['7÷2*4', '', '(7 ÷ 2) * 4'],
  ['2*0.5', '', '2 * 0.5'],
  ['2*(3+4)', '', '2 * (3 + 4)'],
  ['2*1,500', '', ''],
  [`3÷2${'*='.repeat(40)}`, 'A remainder was dropped earlier', ''],
])('after %s notes “%s”, and offers Scientific “%s”', (keys, note, expression) => {
  const { model, press } = setUp([divide]);
  press(keys);
  const state = model.store.getState();
  expect([state.note, writeExpression(state, '.')]).toEqual([note, expression]);
});
