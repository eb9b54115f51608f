import type { Stage, TestBuild } from '@mullion/cli/stage';
import { MullionError } from '@mullion/infrastructure';
import {
  test as base,
  type BrowserContext,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createSite } from './create-site.ts';
import { findProject } from './find-project.ts';
import { openPage, type Scene } from './open-page.ts';
import type { Site } from './site.ts';
import { watchErrors, type ErrorWatch } from './watch-errors.ts';

/** For `test.use`, or `use` in Playwright's configuration. */
export interface SiteOptions {
  /** A folder, an http(s) URL or s3://bucket/prefix. The default is `MULLION_SITE`, and with neither, the harness. */
  siteAddress: string | undefined;
  /** Where `page` is opened. The default is your first declared view, and `false` leaves the page blank. */
  startPath: string | false | undefined;
}

// Not at once, as Playwright also loads this file only to list the tests.
const loadCli = () => import('@mullion/cli/stage');
const builds = new Map<string, Promise<TestBuild>>();
const watches = new WeakMap<BrowserContext, ErrorWatch>();
const sceneOf = (page: Scene['page'], stage: Stage): Scene => ({
  page,
  stage,
  errors: watches.get(page.context()) as ErrorWatch,
});

/** Playwright's `test`, with `page` open on your production build inside the site, and with the fixture `site`. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & SiteOptions & { site: Site },
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<SiteOptions & { site: Site; mullionStage: Stage }>({
  siteAddress: [process.env.MULLION_SITE, { option: true }],
  startPath: [undefined, { option: true }],

  launchOptions: [
    async ({ launchOptions, browserName, playwright }, provide, { project }) => {
      // Their fixtures depend on this one.
      const { channel, connectOptions } = project.use;
      const isChosen =
        browserName !== 'chromium' ||
        channel ||
        connectOptions ||
        launchOptions.channel ||
        launchOptions.executablePath;
      if (isChosen) return provide(launchOptions);
      const { listBrowsers } = await loadCli();
      const executablePath = listBrowsers(
        process.platform,
        process.env,
        playwright.chromium.executablePath(),
      ).find(existsSync);
      if (executablePath) return provide({ ...launchOptions, executablePath });
      const chosen = process.env.CHROMIUM_PATH;
      throw new MullionError(
        'BROWSER_NOT_FOUND',
        `There is no browser to test in${chosen ? `: CHROMIUM_PATH is '${chosen}', which does not exist` : ''}. ` +
          'Install Chrome, Edge or Chromium, or set CHROMIUM_PATH to one.',
      );
    },
    { scope: 'worker', box: true },
  ],

  mullionStage: [
    async ({ siteAddress }, provide, { file, project }) => {
      const { buildOnce, openStage } = await loadCli();
      const folder = findProject(file);
      // A run's workers have one parent, and the next run may have other variables for the build.
      const build =
        builds.get(folder) ?? buildOnce(folder, join(project.outputDir, `.mullion-${process.ppid}`));
      builds.set(folder, build);
      // A CI system gives an unset variable as an empty one.
      const stage = await openStage(await build, siteAddress || undefined);
      await provide(stage);
      await stage.close();
    },
    // A timeout of its own keeps the build out of the first test's time.
    { title: 'build and serve', timeout: 600_000 },
  ],

  baseURL: ({ mullionStage }, provide) => provide(mullionStage.url),

  async context({ context, mullionStage, siteAddress }, provide, testInfo) {
    const errors = await watchErrors(context, mullionStage.build, !siteAddress);
    watches.set(context, errors);
    await provide(context);
    await errors.finish(testInfo.status === 'passed');
  },

  async page({ page, mullionStage, startPath }, provide) {
    if (startPath !== false) await openPage(sceneOf(page, mullionStage), startPath);
    await provide(page);
  },

  site: ({ page, mullionStage, startPath }, provide) =>
    provide(createSite(sceneOf(page, mullionStage), startPath || undefined)),
});
