import type { CalculatorHost } from './create-calculator-host.tsx';

/** Loads as the calculator's own site does: History once the page is idle, and the others when they are chosen. */
export function addLateTabs(host: CalculatorHost, load: (name: string) => Promise<object>): void {
  async function fill(free: () => void, names: string[]) {
    const modules = await Promise.all(names.map(async (name) => [name, await load(name)] as const));
    host.batch(() => {
      free();
      for (const [name, exports] of modules) host.run(name, exports);
    });
  }
  const keypad = ['add', 'subtract', 'multiply', 'divide', 'keypad'];
  const freeKeypad = host.reserveTab('keypad', 'Keypad', 30, () => void fill(freeKeypad, keypad));
  const freeScientific = host.reserveTab(
    'scientific',
    'Scientific',
    35,
    () => void fill(freeScientific, ['scientific']),
  );
  const freeHistory = host.reserveTab('history', 'History', 40);
  host.finishStartup();
  requestIdleCallback(() => void fill(freeHistory, ['history']));
}
