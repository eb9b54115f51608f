import type { Stage } from '@mullion/cli/stage';
import { MullionError } from '@mullion/infrastructure';
import { test, type Page } from '@playwright/test';
import type { TestWindow } from './listen-in-page.ts';
import { within } from './waiting.ts';
import type { ErrorWatch } from './watch-errors.ts';

export interface Scene {
  readonly page: Page;
  readonly stage: Stage;
  readonly errors: ErrorWatch;
}

const startTimeout = 20_000;

/** Waits until the page's host runs modules. */
export async function awaitHost({ page, stage }: Scene): Promise<void> {
  if (!page.url().startsWith(new URL(stage.url).origin))
    throw new MullionError(
      'PAGE_NOT_STARTED',
      `The page is at ${page.url()}, outside the site. Call site.open() first.`,
    );
  const started = page.evaluate(() => (self as unknown as TestWindow).mullionTest.context.then(() => true));
  if (await within(startTimeout, started)) return;
  throw new MullionError(
    'PAGE_NOT_STARTED',
    `The page did not start its modules. ${stage.getProblem() ?? 'If it needs a sign-in or an API first, set startPath to false, prepare that, and call site.open().'}`,
  );
}

/** Opens the site at a path, or else on the module's first view, which is found as verification finds it. */
export async function openPage(scene: Scene, path: string | undefined): Promise<void> {
  const { page, stage, errors } = scene;
  const { kind, name } = stage.build.record;
  // Otherwise an address that differs only in its hash would load nothing.
  if (page.url() !== 'about:blank') await page.goto('about:blank');
  await page.goto(path ?? stage.url);
  // A shell is free to read no manifest.
  if (kind === 'shell') return errors.assertNone();
  await awaitHost(scene);
  const problem = stage.getProblem();
  // A manifest that is refused to a visitor may be had once the test has signed in.
  if (problem !== undefined && !/answered 40[13]/.test(problem))
    throw new MullionError(
      'PAGE_NOT_STARTED',
      `The site's manifest cannot be used. ${problem.split('\n')[0]}`,
    );

  if (path === undefined) {
    const { inspectPage } = await import('@mullion/cli/stage');
    const entries = stage.listModules().filter(({ enabled }) => enabled !== false);
    const views = entries.find((entry) => entry.name === name)?.views?.slice(0, 1);
    const { failures } = await page.evaluate(inspectPage, {
      subjects: [{ name, views, isForeign: false }],
      places: entries.flatMap(({ views = [] }) => views),
    });
    // Only a note, as the view's region may come with a sign-in.
    const reason = new Map(failures).get(name)?.replace(/ If the region shows only.*/, '');
    if (reason !== undefined && errors.list().length === 0) {
      test.info().annotations.push({ type: 'warning', description: reason });
      console.warn(`${name}: ${reason}`);
    }
  }
  await errors.assertNone();
}
