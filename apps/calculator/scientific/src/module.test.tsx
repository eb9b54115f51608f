import {
  calculateCommand,
  calculated,
  clearAllCommand,
  handOver,
  mathRegion,
  typeAheadService,
} from '@mullion/calculator';
import { startModule } from '@mullion/testing';
import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { scientificModule } from './module.tsx';

const field = () => screen.getByRole('textbox', { name: 'Expression' });
const result = () => screen.getByRole('status', { name: 'Result' }).textContent;
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const hand = (host, expression) =>
  act(() => host.context.regions.navigate(mathRegion, 'scientific', handOver(expression)));

it('keeps a result once, goes on from its exact value, and starts afresh at a digit', async () => {
  const host = await startModule(scientificModule);
  await userEvent.type(field(), '1/3{Enter}{Enter}*3=');
  expect([field().value, result()]).toEqual(['Ans*3', '1']);
  await userEvent.keyboard('2sin(30');
  await act(() => host.context.commands.get(calculateCommand).execute());
  expect(host.published(calculated)).toMatchObject([
    { formula: `1/3 ≈ 0.${'3'.repeat(30)}`, total: '0', decimal: `0.${'3'.repeat(30)}` },
    { formula: 'Ans*3 = 1', total: '1' },
    { formula: '2sin(30 = 1, in degrees', total: '1' },
  ]);

  await act(() => host.context.commands.get(clearAllCommand).execute());
  expect(field().value).toBe('');
  await userEvent.type(field(), 'Ans');
  expect(screen.getByText(/no Ans yet/)).toBeDefined();
});

it('announces the whole part as the total, and any other result beside it', async () => {
  const host = await startModule(scientificModule);
  await userEvent.type(field(), '-7/2=0-.3=1e40/3=sqrt(2)^2=pi*1e31=2e3=');
  expect(host.published(calculated).map(({ total, decimal }) => [total, decimal])).toEqual([
    ['-3', '-3.5'],
    ['0', '-0.3'],
    ['3'.repeat(40), `3.${'3'.repeat(29)}e+39`],
    ['2', `2.${'0'.repeat(29)}`],
    ['31415926535897932384626433832800', '3.14159265358979323846264338328e+31'],
    ['2000', undefined],
  ]);
});

it('marks no step on the way to a valid expression as faulty, until Enter', async () => {
  await startModule(scientificModule);
  for (const key of 'sqrt(1/0.05)+asin(.5)*2e-3-exp(pi)^') {
    await userEvent.type(field(), key);
    expect([field().value, field().getAttribute('aria-invalid')]).toEqual([field().value, null]);
  }
  await userEvent.keyboard('{Enter}');
  expect([field().getAttribute('aria-invalid'), result()]).toEqual(['true', '']);
});

it('does not take the key for e as an exponent', async () => {
  await startModule(scientificModule);
  for (const name of ['2', /Euler/, 'Add', '3']) await press(name);
  expect(result()).toMatch(/^≈ 8\.43656/);
});

it('sets typing aside for what it is handed, however much is handed', async () => {
  const host = await startModule(scientificModule);
  await userEvent.type(field(), '1+');
  await hand(host, '7');
  await hand(host, '8');
  await userEvent.type(field(), '*2');
  await hand(host, '8');
  expect(result()).toBe('8');
  await press('Bring back 8*2');
  await press('Bring back 1+');
  expect(field().value).toBe('1+');
  expect(screen.getByRole('button', { name: 'Bring back 8*2' })).toBeDefined();
});

it('makes up for what was typed and pasted while it loaded', async () => {
  const typed = [
    { pasted: '12+3\n' },
    ...['Enter', 'Shift', '*', '5', 'Backspace', '2'].map((key) => ({ key })),
  ];
  await startModule(scientificModule, {
    services: (services) => services.provide(typeAheadService, () => ({ take: () => typed })),
  });
  expect([field().value, result()]).toEqual(['Ans*2', '30']);
});

it('keeps its expression, Ans and unit in an upgrade, which repeats the last navigation', async () => {
  const host = await startModule(scientificModule);
  await hand(host, 'pi/6');
  await press('Rad, radians');
  await userEvent.keyboard('{Enter}sin(Ans');
  await host.upgrade();
  expect([field().value, result()]).toEqual(['sin(Ans', '0.5']);
});
