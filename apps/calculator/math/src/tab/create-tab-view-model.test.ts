import { createStore } from 'zustand';
import { createConverter } from '../integers/create-converter.ts';
import { createValidator } from '../integers/create-validator.ts';
import { operations } from '../rules/operations.ts';
import { writeFormula } from '../rules/write-formula.ts';
import { writeStatus } from '../rules/write-status.ts';
import { createTabViewModel, emptyTab } from './create-tab-view-model.ts';

function setUp({ operation = 'add', width = '32', store = createStore(() => emptyTab) } = {}) {
  const announced = [];
  const model = createTabViewModel({
    store,
    converter: createConverter('en-US'),
    validator: createValidator(width),
    calculator: operations.find(({ id }) => id === operation).calculator,
    formula: { write: writeFormula },
    status: { write: writeStatus },
    announce: (calculation) => announced.push(calculation),
  });
  return {
    model,
    announced,
    shown: () => model.present(store.getState(), model.calculate.isExecuting),
    enter(one, two) {
      model.edit('one', one);
      model.edit('two', two);
    },
  };
}

it.each([
  ['', ' ', 'OK', false],
  ['1', '', 'Enter Integer Two', false],
  ['', '2', 'Enter Integer One', false],
  ['1', '2', 'Ready', true],
  ['x', '', 'Integer One: not a number.', false],
  ['1', '2147483648', 'Integer Two: out of range.', false],
  ['1.5', '1.000', 'Integer One: not a whole number. Integer Two: ambiguous.', false],
  ['1', '-', 'Finish typing Integer Two', false],
])('with %j and %j the status is %j', (one, two, status, canCalculate) => {
  const { model, shown, enter } = setUp();
  enter(one, two);
  expect(shown().status).toBe(status);
  expect(model.calculate.canExecute()).toBe(canCalculate);
});

it('says Calculating while the command runs, then OK, and announces the result', async () => {
  const { model, shown, enter, announced } = setUp({ operation: 'subtract' });
  enter('5', '(3)');

  const run = model.calculate.execute();
  expect(shown().status).toBe('Calculating');
  await run;

  expect(shown()).toMatchObject({ status: 'OK', total: '8', formula: '5 - (-3) = 8' });
  expect(announced).toEqual([
    {
      id: expect.any(String),
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      formula: '5 - (-3) = 8',
      total: '8',
    },
  ]);
});

it('announces a sum once however often it is asked for, and again with a new id after an edit', async () => {
  const { model, enter, announced } = setUp();
  enter('1', '1');
  await model.calculate.execute();
  await model.calculate.execute();
  expect(announced).toHaveLength(1);
  model.edit('one', model.store.getState().one.text);
  await model.calculate.execute();
  expect(new Set(announced.map(({ id }) => id)).size).toBe(2);
});

it('gives the exact total even where it exceeds the width', async () => {
  const { model, shown, enter } = setUp({ width: '64' });
  enter('9223372036854775807', '9223372036854775807');
  await model.calculate.execute();
  expect(shown().total).toBe('18446744073709551614');
});

it('drops a total whose numbers were edited while it was calculated', async () => {
  const { model, shown, enter, announced } = setUp();
  enter('1', '2');
  const run = model.calculate.execute();
  model.edit('two', '20');
  await run;
  expect(shown()).toMatchObject({ status: 'Ready', total: '' });
  expect(announced).toEqual([]);
});

it('shows the error of an unfinished number only once the field is left', () => {
  const { model, shown } = setUp();
  model.edit('one', '1,2');
  expect(shown().fields[0].message).toBe('');
  model.leave('one');
  expect(shown().fields[0].message).toBe('Bad grouping. Use groups of three digits.');
});

it('keeps the text but will not calculate with it after a refused paste, until the next edit', () => {
  const { model, shown, enter } = setUp();
  enter('7', '8');
  expect(model.admit('one', '42\r\n')).toBe(true);
  expect(model.admit('one', '1\n2')).toBe(false);
  expect(shown().fields[0]).toMatchObject({
    text: '7',
    message: expect.stringMatching(/^Not pasted: several/),
  });
  expect(model.calculate.canExecute()).toBe(false);

  model.edit('one', '70');
  expect(model.calculate.canExecute()).toBe(true);
});

it('keeps all that it shows in the store, as plain data that the next release can take over', async () => {
  const { model, shown, enter } = setUp();
  enter('1,000', '2');
  await model.calculate.execute();

  const copy = JSON.parse(JSON.stringify(model.store.getState()));
  const next = setUp({ store: createStore(() => copy) }).shown();
  expect(next.fields.map(({ text }) => text)).toEqual(['1,000', '2']);
  expect(next).toMatchObject({ total: '1002', formula: shown().formula, status: 'OK' });
});
