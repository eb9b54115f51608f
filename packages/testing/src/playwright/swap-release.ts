import { MullionError, type WaitingUpdate } from '@mullion/infrastructure';
import type { TestWindow } from './listen-in-page.ts';
import { awaitHost, type Scene } from './open-page.ts';
import type { SwapOptions } from './site.ts';
import { until } from './waiting.ts';

const timeout = 20_000;
/** A wait may end by itself, as one for a save does. */
const patience = 3000;

/** Runs in the page. The host listens only once it is idle, so each look asks again. */
async function look(name: string) {
  const { modules } = await (self as unknown as TestWindow).mullionTest.context;
  dispatchEvent(new Event('mullion:check'));
  const { state, version, waiting } = modules.get(name) ?? {};
  return { state, version, waiting };
}

/** Runs in the page. A module that has not been loaded would have nothing to swap. */
async function load(name: string) {
  const { modules } = await (self as unknown as TestWindow).mullionTest.context;
  await modules.load(name).catch(() => {});
}

/** Lists the live release or the build, and follows what the open page makes of it. */
export async function swapRelease(
  scene: Scene,
  toLive: boolean,
  { waits = false }: SwapOptions,
): Promise<string | undefined> {
  const { page, stage, errors } = scene;
  const { name } = stage.build.record;
  await awaitHost(scene);
  await page.evaluate(load, name);
  const known = errors.list().length;
  stage.choices.isLive = toLive;
  const target = stage.listModules().find((entry) => entry.name === name)?.version;
  const listFailures = () =>
    errors
      .list()
      .slice(known)
      .filter(({ version }) => version === target);

  let isSwapped = false;
  let wait: WaitingUpdate | undefined;
  let waitsSince = Infinity;
  await until(timeout, async () => {
    const { state, version, waiting } = await page.evaluate(look, name);
    wait = waiting?.version === target ? waiting : undefined;
    waitsSince = wait ? Math.min(waitsSince, performance.now()) : Infinity;
    isSwapped = state === 'ready' && version === target && !waiting;
    const isSettled = waits ? wait && wait.reason !== 'gesture' : wait?.reason === 'reload';
    return isSwapped || isSettled || performance.now() - waitsSince > patience || listFailures().length > 0;
  });

  const refuse = (text: string) =>
    new MullionError(
      'UPGRADE_NOT_AS_EXPECTED',
      `The ${toLive ? 'rollback' : 'upgrade'} of '${name}' ${text}`,
    );
  if (listFailures().length > 0) throw refuse(`failed.\n${await errors.describe(listFailures())}`);
  if (isSwapped && waits) throw refuse('did not wait: the page has swapped the releases.');
  if (isSwapped) return;
  if (!wait)
    throw refuse(
      `did not happen within ${timeout / 1000} s. ${stage.getProblem() ?? 'Does a route of the test answer for the manifest?'}`,
    );
  const reason = wait.message.replace(/^.*? is waiting\. /, '');
  if (waits) return reason;
  throw refuse(`waits. ${reason}`);
}
