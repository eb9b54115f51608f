import type { Page } from '@playwright/test';
import type { Random } from './create-random.ts';
import type { Desk } from './open-desk.ts';
import type { Notebook } from './open-notebook.ts';
import type { Shelf } from './open-shelf.ts';
import type { Watch } from './watch-page.ts';

interface Surroundings {
  readonly page: Page;
  readonly watch: Watch;
  readonly desk: Desk;
  readonly notebook: Notebook;
  readonly shelf: Shelf;
  readonly random: Random;
  /** Waits until the ordinary modules run their latest releases. */
  expectCaughtUp(): Promise<void>;
}

/**
 * Until stopped, writes a draft, adds numbers in Math, clears the draft, moves in the shelf and adds
 * numbers again. Within each of these the user keeps to the keyboard, so nothing but the host gives focus back.
 */
export function startUser({ page, watch, desk, notebook, shelf, random, expectCaughtUp }: Surroundings) {
  const counts = { keystrokes: 0, sums: 0, drafts: 0 };
  let isStopped = false;
  /** What a step has asked of the user, and what the user has done about it. */
  let wish: 'keep drafts' | 'stay away' | 'rest' | undefined;
  let granted: typeof wish;
  let isHurried = false;
  let wake = () => {};

  const read = (id: string) =>
    page.evaluate(
      (id) =>
        [...document.querySelectorAll<HTMLInputElement>(`#${id}`)].find((field) =>
          field.checkVisibility({ visibilityProperty: true }),
        )?.value,
      id,
    );

  async function press(key: string) {
    // Typing flat out all the time would take most of the processor from the releases.
    const isAwaited = isHurried || isStopped || wish !== granted;
    await page.keyboard.press(key, { delay: isAwaited ? 0 : random.below(60) });
    counts.keystrokes++;
  }

  async function enterNumber(id: string) {
    const digits = String(1000 + random.below(9000));
    // The last digit but one is put in afterwards, which comes out right only if the caret is kept.
    const keys = [...digits.slice(0, -2), digits.slice(-1), 'ArrowLeft', digits.slice(-2, -1)];
    for (const key of ['ControlOrMeta+a', ...keys]) await press(key);
    const text = await read(id);
    if (text !== digits)
      throw new Error(`A keystroke was lost: ${digits} was typed, and the field has ${text}.`);
    return Number(digits);
  }

  async function addTwo() {
    await page.locator('#add-one:visible').click();
    const one = await enterNumber('add-one');
    await press('Tab');
    const two = await enterNumber('add-two');
    await press('Enter');
    let total: string | undefined;
    await watch.until(async () => !(total = await read('add-total')) && `${one} + ${two} got no total.`);
    if (total !== String(one + two)) throw new Error(`A total is wrong: ${one} + ${two} gave ${total}.`);
    counts.sums++;
  }

  async function addWhileAsked(asked: typeof wish) {
    granted = asked;
    while (wish === asked && !isStopped) await addTwo();
  }

  async function workByTurns() {
    if (random.below(3) === 0) await notebook.write(press);
    else await desk.write('anywhere', press);
    if (!wish && !isHurried) await addTwo();
    if (wish === 'keep drafts') {
      await desk.write('both', press);
      await notebook.write(press);
      await addWhileAsked(wish);
    }
    await notebook.finish();
    await desk.clear(press);
    counts.drafts++;
    if (wish === 'stay away') {
      await addWhileAsked(wish);
      // The documents go with a desk that is removed.
      await desk.openDocuments();
    }
    if (wish === 'rest') {
      // So that the focus is in the same place at each rest.
      await addTwo();
      granted = wish;
      if (!isStopped) await new Promise<void>((resolve) => (wake = resolve));
    }
    granted = undefined;
    await shelf.move();
    if (!wish && !isHurried) await addTwo();
    // No new draft before then, or a release could wait for ever and the soak not notice.
    await expectCaughtUp();
  }

  const working = (async () => {
    while (!isStopped) await workByTurns();
  })().catch((error: Error) => void watch.problems.push(error.message));

  return {
    /** Has the user keep drafts in all the ordinary modules, or clear them and write none, or do nothing, until `carryOn`. */
    async ask(what: NonNullable<typeof wish>) {
      wish = what;
      await watch.until(() => granted !== what && `The user did not get to ${what}.`);
    },
    /** Has the user start no sum over a draft while a step waits for the draft to go. */
    async hurry(wait: () => Promise<void>) {
      isHurried = true;
      await wait().finally(() => (isHurried = false));
    },
    /** Resolves once the user is back at the desk, and has no draft. */
    async carryOn() {
      wish = undefined;
      wake();
      await watch.until(() => granted !== undefined && 'The user did not carry on.');
    },
    /** Lets the user finish the turn under way, which leaves no draft. */
    async stop() {
      isStopped = true;
      wake();
      await working;
      return counts;
    },
  };
}
export type User = ReturnType<typeof startUser>;
