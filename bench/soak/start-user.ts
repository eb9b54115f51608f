import type { Page } from '@playwright/test';
import type { Random } from './create-random.ts';
import type { Watch } from './watch-page.ts';

/** Adds numbers in Math until stopped, by keyboard alone, so nothing but the host gives focus back. */
export function startUser(page: Page, watch: Watch, random: Random) {
  const counts = { keystrokes: 0, sums: 0 };
  let isStopped = false;

  const read = (id: string) =>
    page.evaluate((id) => (document.getElementById(id) as HTMLInputElement | null)?.value, id);

  async function press(key: string) {
    await page.keyboard.press(key, { delay: random.below(25) });
    counts.keystrokes++;
  }

  async function enterNumber(id: string) {
    const digits = String(1000 + random.below(99_000_000));
    // The last digit but one is put in afterwards, which comes out right only if the caret is kept.
    const keys = [...digits.slice(0, -2), digits.slice(-1), 'ArrowLeft', digits.slice(-2, -1)];
    for (const key of ['ControlOrMeta+a', ...keys]) await press(key);
    const text = await read(id);
    if (text !== digits)
      throw new Error(`A keystroke was lost: ${digits} was typed, and the field has ${text}.`);
    return Number(digits);
  }

  async function addTwo() {
    const one = await enterNumber('add-one');
    await press('Tab');
    const two = await enterNumber('add-two');
    await press('Enter');
    let total: string | undefined;
    await watch.until(async () => !(total = await read('add-total')) && `${one} + ${two} got no total.`);
    if (total !== String(one + two)) throw new Error(`A total is wrong: ${one} + ${two} gave ${total}.`);
    await press('Shift+Tab');
    counts.sums++;
  }

  const working = (async () => {
    while (!isStopped) await addTwo();
  })().catch((error: Error) => void watch.problems.push(error.message));

  return {
    /** Lets the user finish the sum under way. */
    async stop() {
      isStopped = true;
      await working;
      return counts;
    },
  };
}
