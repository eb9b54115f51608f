import type { Browser, Page } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';
import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { summarise, summariseBy } from '../measure/summarise.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';
import { whole, type Target } from '../report/figures.ts';
import { openGrid, type OpenGrid } from './open-grid.ts';
import { isWaiting, serveContenders } from './serve-contenders.ts';

const sizes = [2000, 20_000];
const labels = { plain: 'plain React', hosted: 'hosted', waiting: 'hosted, a release waits' };
const cases = sizes.flatMap((size) =>
  (['plain', 'hosted', 'waiting'] as const).map((name) => ({ id: `${name} ${size}`, name, size })),
);
const mostAdded = 2;
/** Long enough for one poll of the manifest, and for each timer of a release that waits. */
const idleSeconds = 30;

type Case = (typeof cases)[number];
type Contender = Case & { readonly grid: OpenGrid; readonly firstClick: number };
type Row = Awaited<ReturnType<typeof measure>>[number];

const withPages = <T>(browser: Browser, count: number, work: (pages: Page[]) => Promise<T>): Promise<T> =>
  count === 0
    ? work([])
    : withPage(browser, (page) => withPages(browser, count - 1, (pages) => work([page, ...pages])));

async function measure(contenders: readonly Contender[], runs: number) {
  const grids = new Map(contenders.map(({ id, grid }) => [id, grid]));
  const samples = await interleave([...grids.keys()], runs, (id) => (grids.get(id) as OpenGrid).sample());
  // Each page has a thread and a clock of its own, so all can idle at once.
  const idle = new Map(
    await Promise.all(
      contenders.map(async ({ id, grid }) => {
        const start = await grid.readClock();
        await setTimeout(idleSeconds * 1000);
        return [id, ((await grid.readClock()) - start) / idleSeconds] as const;
      }),
    ),
  );

  return contenders.map(({ id, name, size, firstClick }) => {
    const [own = [], plain = []] = [samples[id], samples[`plain ${size}`]];
    const compare = (action: 'click' | 'key') => ({
      time: summariseBy(own, action).median,
      // Round by round, so that a change in the machine's speed cancels out.
      added: summarise(own.map((sample, round) => sample[action] - (plain[round]?.[action] ?? NaN))).median,
    });
    const time = idle.get(id) ?? NaN;
    const idleSecond = { time, added: time - (idle.get(`plain ${size}`) ?? NaN) };
    return { name, size, firstClick, click: compare('click'), key: compare('key'), idleSecond };
  });
}

const show = (time: number) => `${time.toFixed(2)} ms`;

function listTargets(rows: readonly Row[]): Target[] {
  function judge(
    measure: string,
    contender: Row['name'],
    costs: readonly ('click' | 'key' | 'idleSecond')[],
  ) {
    const added = rows
      .filter(({ name }) => name === contender)
      .map((row) => Math.max(...costs.map((cost) => row[cost].added)));
    return {
      measure,
      target: `the host adds at most ${mostAdded} ms`,
      figure: added.map(show).join(' → '),
      isMet: added.every((time) => time <= mostAdded),
    };
  }
  return [
    judge(`A click or key, ${sizes.map(whole).join(' → ')} elements`, 'hosted', ['click', 'key']),
    judge('The same while a release waits', 'waiting', ['click', 'key']),
    judge('An idle second while it waits', 'waiting', ['idleSecond']),
  ];
}

export const benchmark = defineBenchmark({
  description: 'What the host adds to a click, a key and an idle second in a large view, against plain React',
  flags: { runs: { description: 'batches of each', default: 7 } },
  run: ({ flags, browser, tempDir, report }) =>
    withSites(tempDir, async (sites) => {
      const { urls, release } = await serveContenders(sites, tempDir);
      const rows = await withPages(browser, cases.length, async (pages) => {
        const contenders: Contender[] = [];
        for (const [index, each] of cases.entries()) {
          const grid = await openGrid(pages[index] as Page, urls[each.name], each.size);
          // This is also the action that the release will wait for.
          contenders.push({ ...each, grid, firstClick: await grid.timeOneClick() });
        }
        await release(contenders.flatMap(({ name, grid }) => (name === 'waiting' ? grid.page : [])));
        const measured = await measure(contenders, flags.runs);
        for (const { id, name, grid } of contenders)
          if ((await isWaiting(grid.page)) !== (name === 'waiting'))
            throw new Error(`A release should wait on the third site alone, and '${id}' says otherwise.`);
        return measured;
      });

      await report({
        targets: listTargets(rows),
        table: [
          ['Page', 'Elements', 'Click', 'Added', 'Key', 'Added', 'Idle second', 'Added'],
          ...rows.map(({ name, size, click, key, idleSecond }) => [
            labels[name],
            whole(size),
            ...[click, key, idleSecond].flatMap(({ time, added }) => [
              show(time),
              name === 'plain' ? '–' : show(added),
            ]),
          ]),
        ],
      });
      return { rows };
    }),
});
