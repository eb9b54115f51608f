import type { TestBuild } from '@mullion/cli/stage';
import { MullionError } from '@mullion/infrastructure';
import type { BrowserContext } from '@playwright/test';
import { listenInPage, type Failure } from './listen-in-page.ts';
import { until, within } from './waiting.ts';

const matches = ({ message }: Failure, pattern: string | RegExp) =>
  typeof pattern === 'string' ? message.includes(pattern) : message.search(pattern) >= 0;

/** Collects the errors of the team's own module or shell, from every tab of a test. */
export async function watchErrors(context: BrowserContext, { record, trace }: TestBuild, isAlone: boolean) {
  const failures: Failure[] = [];
  const expected: (string | RegExp)[] = [];
  /** Those that a step has already failed with, or that were only worth a warning. */
  const told = new Set<Failure>();

  function note(failure: Failure) {
    const owner = failure.module ?? (failure.phase === 'catalog' ? undefined : 'shell');
    if (owner === record.name) failures.push(failure);
  }
  /** An error that names no script, as that of `response.json()`, is surely the module's only if no other runs. */
  function noteNameless(failure: Failure) {
    failures.push(failure);
    if (isAlone) return;
    told.add(failure);
    console.warn(`An error in the page names no script, so it may be another team's: ${failure.message}`);
  }
  await context.exposeFunction('mullionFailure', note);
  await context.addInitScript(listenInPage);
  // What the host could lay at no module, or what was thrown before it started.
  context.on('weberror', (event) => {
    const { message, stack = '' } = event.error();
    if (record.kind === 'module' && !/https?:\/\/\S+:\d+:\d+/.test(stack))
      return noteNameless({ message, stack });
    const module = /\/modules\/([^/]+)\//.exec(stack)?.[1]?.replace(/%2B/gi, '+');
    note({ module, message, stack });
  });

  /** A rejection is reported a task after it happens. A test may have stopped the page's timers. */
  async function hearAll() {
    const nextTask = () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(undefined);
        port2.postMessage(0);
      });
    await within(2000, Promise.allSettled(context.pages().map((page) => page.evaluate(nextTask))));
  }

  async function describe(some: readonly Failure[]) {
    const texts = [];
    for (const failure of some) {
      const { version, phase, message, stack } = failure;
      const label = [record.name, version, 'failed', phase && `(${phase})`].filter(Boolean).join(' ');
      texts.push(`${label}: ${message}\n${(await trace(stack)).replace(/^/gm, '  ')}`.trim());
      told.add(failure);
    }
    return [...new Set(texts)].join('\n\n');
  }

  async function assertNone() {
    await hearAll();
    const unexpected = failures.filter(
      (failure) => !told.has(failure) && !expected.some((pattern) => matches(failure, pattern)),
    );
    if (unexpected.length > 0) throw new MullionError('ERROR_IN_PAGE', await describe(unexpected));
  }

  return {
    list: (): readonly Failure[] => failures,
    expect: (pattern: string | RegExp) => void expected.push(pattern),
    describe,
    assertNone,
    /** The verdict at a test's end. One that has failed or been skipped may not have got to the error that it expects. */
    async finish(hasPassed: boolean) {
      const findMissing = () => expected.find((pattern) => !failures.some((each) => matches(each, pattern)));
      const isComplete = !hasPassed || (await until(5000, () => findMissing() === undefined));
      await assertNone();
      if (!isComplete)
        throw new MullionError(
          'EXPECTED_ERROR_MISSING',
          `The test expects an error of '${record.name}' that matches ${String(findMissing())}, and there was none.`,
        );
    },
  };
}
export type ErrorWatch = Awaited<ReturnType<typeof watchErrors>>;
