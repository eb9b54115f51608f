import { expect } from '@playwright/test';
import type { Driver, Key, Point } from './driver.ts';
import { findTarget, readCaret, readStyle, readText } from './in-page.ts';

/** What the journeys do and look for, in any engine. Each look waits until it holds. */
export function createUser(driver: Driver) {
  const run = async <Args extends unknown[], Result>(code: (...args: Args) => Result, ...args: Args) =>
    (await driver.evaluate(`(${String(code)})(...${JSON.stringify(args)})`)) as Awaited<Result>;
  const watch = <Value>(message: string, read: () => Promise<Value>) =>
    expect.poll(read, { message, intervals: [20, 50, 100], timeout: 30_000 });

  return {
    run,
    watch,
    reload: driver.reload,
    type: driver.type,
    press: (...keys: Key[]) => driver.press(keys),
    /** From a blank page, so that it is never a reload or a move within the page. */
    async visit(url: string) {
      await driver.goTo('about:blank');
      await driver.goTo(url);
    },
    back: () => run(() => history.back()),
    async click(...names: string[]) {
      for (const name of names) {
        let point: Point | undefined;
        await watch(`'${name}' can be clicked, and has stopped moving`, async () => {
          const before = point;
          point = await run(findTarget, name);
          return point && point.x === before?.x && point.y === before.y;
        }).toBe(true);
        await driver.click(point as Point);
      }
    },
    sees: (text: string, selector = 'body') =>
      watch(`the text of ${selector}`, () => run(readText, selector)).toContain(text),
    isAt: (url: string) => watch('the address', () => run(() => location.href)).toBe(url),
    hasCaret: (text: string) => watch('the focused field', () => run(readCaret)).toBe(text),
    styleOf: (selector: string, property: string) => run(readStyle, selector, property),
    /** Has the page read the manifest now. */
    checkForReleases: () => run(() => void dispatchEvent(new Event('mullion:check'))),
    /** Waits for the page's next problems, and takes them off its record. */
    async meets(...patterns: RegExp[]) {
      const expected = patterns.map((pattern) => expect.stringMatching(pattern));
      await watch("the page's problems", () => run(() => window.problems)).toEqual(expected);
      await run((count) => void window.problems.splice(0, count), patterns.length);
    },
  };
}
export type User = ReturnType<typeof createUser>;
