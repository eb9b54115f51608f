import type { Page } from '@playwright/test';
import type { Random } from './create-random.ts';
import type { Watch } from './watch-page.ts';

/** What the user does in the module with a router: follows links, and goes Back. */
export function openShelf(page: Page, watch: Watch, random: Random) {
  /** The book of each entry in the tab's history, up to the present one. The first is the list. */
  const trail: (number | undefined)[] = [undefined];
  const counts = { moves: 0, backs: 0 };

  async function findFault() {
    const book = trail.at(-1);
    const expected = book ? `Book ${book} at /shelf/books/${book}` : 'All books at /shelf';
    const found = await page.evaluate(() => {
      const place = [...document.querySelectorAll('[data-place]')].find((each) =>
        each.checkVisibility({ visibilityProperty: true }),
      );
      return `${place?.textContent} at ${location.pathname}`;
    });
    return found !== expected && `The place was lost: the shelf shows ${found} instead of ${expected}.`;
  }

  return {
    counts,
    expectPlace: () => watch.until(findFault),
    /** Checks that the releases since the last move have kept the place, and moves on. */
    async move() {
      const fault = await findFault();
      if (fault) throw new Error(fault);
      // Browsers keep only 50 entries.
      if (random.below(4) < trail.length - 1) {
        trail.pop();
        await page.evaluate(() => history.back());
        counts.backs++;
      } else {
        const book = random.pick([1, 2, 3].filter((other) => other !== trail.at(-1)));
        trail.push(book);
        await page.getByRole('link', { name: `Book ${book}` }).click();
        counts.moves++;
      }
      await watch.until(findFault);
    },
  };
}
export type Shelf = ReturnType<typeof openShelf>;
