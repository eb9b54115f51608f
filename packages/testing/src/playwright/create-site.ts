import { MullionError, type EventToken } from '@mullion/infrastructure';
import { test } from '@playwright/test';
import type { TestWindow } from './listen-in-page.ts';
import { awaitHost, openPage, type Scene } from './open-page.ts';
import type { Site, SwapOptions } from './site.ts';
import { swapRelease } from './swap-release.ts';

const refuse = (message: string) => new MullionError('INVALID_TEST_STEP', message);
const tokenOf = <T>(event: EventToken<T> | string): EventToken<T> =>
  typeof event === 'string' ? { id: event } : event;
/** One line in a trace, whose failure points at the test's own call. */
const step = <T>(title: string, work: () => Promise<T>) => test.step(title, work, { box: true });

/** `startPath` is where the page was opened, if it was. */
export function createSite(scene: Scene, startPath: string | undefined): Site {
  const { page, stage, errors } = scene;
  const { kind, name } = stage.build.record;
  let lastPath = startPath;
  /** Whether the last swap was left waiting, so that asking for it again means something. */
  let isWaiting = false;

  function assertModule() {
    if (kind === 'shell')
      throw refuse(
        'Only a module is swapped in an open page, and this is a shell, which changes with a reload.',
      );
  }

  function open(isLive: boolean, path: string | undefined) {
    if (isLive) assertModule();
    stage.choices.isLive = isLive;
    lastPath = path;
    isWaiting = false;
    return openPage(scene, path);
  }

  async function swap(toLive: boolean, options: SwapOptions = {}) {
    assertModule();
    if (stage.choices.isLive === toLive && !isWaiting)
      throw refuse(
        toLive
          ? 'The page already runs the live release. Call site.upgrade() or site.open() first.'
          : 'The page already runs the build. Call site.openLive() first.',
      );
    isWaiting = true;
    const reason = await swapRelease(scene, toLive, options);
    isWaiting = reason !== undefined;
    return reason;
  }

  async function fail(module: string) {
    if (module === name) throw refuse(`'${name}' is under test. site.fail() is for another team's module.`);
    // Only a page that has read the manifest tells which modules its user has.
    if (page.url() === 'about:blank') await open(stage.choices.isLive, lastPath);
    await awaitHost(scene);
    const others = stage.listModules().flatMap((entry) => (entry.name === name ? [] : (entry.name ?? [])));
    if (!others.includes(module))
      throw refuse(
        `The site has no module '${module}'. ${others.length > 0 ? `It has: ${others.join(', ')}.` : 'Set MULLION_SITE to a site that has it.'}`,
      );
    stage.choices.failing.add(module);
    await open(stage.choices.isLive, lastPath);
  }

  async function publish({ id, retain, schema }: EventToken<unknown>, payload: unknown) {
    // A schema is code, which can't be sent to the page.
    const { issues } = Object(await schema?.['~standard'].validate(payload)) as {
      issues?: { message: string }[];
    };
    if (issues) throw refuse(`The payload of '${id}' does not fit its schema: ${issues[0]?.message}`);
    await awaitHost(scene);
    await page.evaluate(
      async ({ token, payload }) => {
        const { events } = await (self as unknown as TestWindow).mullionTest.context;
        events.publish<unknown>(token, payload);
      },
      { token: { id, retain }, payload },
    );
  }

  return {
    open: (path) => step('Open the build', () => open(false, path)),
    openLive: (path) => step('Open the live release', () => open(true, path)),
    upgrade: (options) => step('Upgrade to the build', () => swap(false, options)),
    rollBack: (options) => step('Roll back to the live release', () => swap(true, options)),
    fail: (module) => step(`Fail ${module}`, () => fail(module)),
    publish: (event: EventToken<unknown> | string, payload?: unknown) =>
      step(`Publish ${tokenOf(event).id}`, () => publish(tokenOf(event), payload)),
    async published<T>(event: EventToken<T> | string) {
      await awaitHost(scene);
      const payloads = await page.evaluate(
        (id) =>
          (self as unknown as TestWindow).mullionTest.events
            .filter((each) => each.id === id)
            .map(({ payload }) => payload),
        tokenOf(event).id,
      );
      return payloads as T[];
    },
    expectError: errors.expect,
  };
}
