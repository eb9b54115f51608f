import { setTimeout } from 'node:timers/promises';
import type { Browser, Page, Request } from 'playwright-core';
import { CliError } from '../cli-error.ts';
import type { Violation } from '../page/describe-violation.ts';
import { awaitTimers, noteTimers } from './await-timers.ts';
import { inspectPage, type Findings, type Inspection } from './inspect-page.ts';
import { longestSilence, watchForHang } from './watch-for-hang.ts';
import { watchStyles } from './watch-styles.ts';

const startTimeout = 20_000;

export interface Visit extends Findings {
  /** What the page's policy blocked, each with the script that asked for it, if the browser knows that. */
  readonly violations: readonly (Violation & { readonly source: string })[];
}

/**
 * Opens a site in a fresh profile and inspects it. A page that fails as a whole counts against `culprit`.
 * `afterwards` gets the page once the findings are complete, so what it does there adds none.
 */
export async function visitPreview(
  browser: Browser,
  url: string,
  inspection: Inspection,
  culprit: string,
  setUp?: (page: Page) => unknown,
  afterwards?: (page: Page) => Promise<unknown>,
): Promise<Visit> {
  const page = await browser.newPage();
  const violations: Visit['violations'][number][] = [];
  await page.exposeFunction('mullionViolation', (violation: Visit['violations'][number]) =>
    violations.push(violation),
  );
  await page.addInitScript(`addEventListener('securitypolicyviolation', (event) => {
    const { effectiveDirective: directive, blockedURI: blocked, sourceFile: source, disposition } = event;
    if (disposition === 'enforce') mullionViolation({ directive, blocked, source });
  }, true);`);
  await page.addInitScript(watchStyles);
  await page.addInitScript(noteTimers, culprit);
  const { hang } = await watchForHang(page, url);
  const stop = new AbortController();
  const views = inspection.subjects.flatMap(({ views = [] }) => views);
  const deadline = setTimeout(2 * startTimeout + 10_000 * views.length, undefined, stop).then(() => {
    throw new Error('The page stopped answering.');
  });
  const findOther = (running: readonly string[]) => (running.includes(culprit) ? undefined : running[0]);
  function refuseHang(running: readonly string[]): never {
    // To tell whose they are would take more visits.
    violations.length = 0;
    const other = findOther(running);
    const silence = `the page did not answer for ${longestSilence} s`;
    throw new Error(
      other === undefined
        ? `It hangs: ${silence}. Look for an endless loop, or for work that belongs in a worker.`
        : `The module '${other}' hangs beside it: ${silence}. If that happens without this release too, roll '${other}' back first.`,
    );
  }
  try {
    const findings = await Promise.race([
      visit(page, url, inspection, setUp),
      deadline,
      hang.then(refuseHang),
    ]);
    const result = { ...findings, violations: [...violations] };
    if (findings.failures.some(([module]) => module === culprit)) return result;

    await Promise.race([page.evaluate(awaitTimers).catch(() => {}), deadline, hang.then(refuseHang)]);
    const looking = afterwards?.(page);
    const running = await Promise.race([Promise.resolve(looking).then(() => undefined), hang]);
    // That opens other teams' views, whose hang is no fault of the release.
    if (running && !findOther(running)) refuseHang(running);
    if (running) await Promise.allSettled([looking, page.close()]);
    return result;
  } catch (error) {
    if (error instanceof CliError) throw error;
    return { failures: [[culprit, (error as Error).message.split('\n')[0] ?? '']], warnings: [], violations };
  } finally {
    stop.abort();
    await page.context().close();
  }
}

async function visit(
  page: Page,
  url: string,
  inspection: Inspection,
  setUp?: (page: Page) => unknown,
): Promise<Findings> {
  const uncaught: Error[] = [];
  const scripts = new Set<Request>();
  let readsManifest = false;
  page.on('pageerror', (error) => uncaught.push(error));
  page.on('request', (request) => {
    readsManifest ||= isManifest(request);
    if (request.resourceType() === 'script' && request.url().startsWith(url)) scripts.add(request);
  });
  page.on('requestfinished', (request) => scripts.delete(request));
  page.on('requestfailed', (request) => scripts.delete(request));
  await page.exposeFunction('mullionScriptsLoaded', async () => {
    while (scripts.size > 0 && !page.isClosed()) await setTimeout(20);
  });
  await redirectSecondOrigin(page, url);
  await setUp?.(page);
  if (!page.url().startsWith(url)) await page.goto(url, { waitUntil: 'domcontentloaded' });

  const hasContent = () =>
    page.evaluate(() =>
      Boolean(
        document.body.innerText.trim() ||
        document.querySelector('[data-mullion-region], [data-mullion-host] :is(img, svg, canvas, input)'),
      ),
    );
  const start = performance.now();
  while (!(await page.evaluate(() => 'mullionProbe' in self))) {
    const waited = performance.now() - start;
    if (waited > 3000 && uncaught[0]) throw new Error(`The page did not start: ${uncaught[0].message}`);
    if (waited > 3000 && !readsManifest && inspection.subjects.length === 0 && (await hasContent())) {
      return { failures: [], warnings: [['shell', 'It does not read manifest.json.']] };
    }
    if (waited > startTimeout)
      throw new Error(
        `The page did not ${readsManifest ? 'start' : 'read manifest.json'}.${setUp ? '' : ' If it needs a sign-in or an API, give a script with --setup.'}`,
      );
    await setTimeout(25);
  }

  const { failures, warnings } = await page.evaluate(inspectPage, inspection);
  for (const { stack = '', message } of uncaught) {
    failures.push([/\/modules\/([^/]+)\//.exec(stack)?.[1] ?? 'shell', `It threw: ${message}`]);
  }
  if (!(await hasContent())) failures.push(['shell', 'The page is blank.']);
  // Reversed, so that the first failure of each module is the one that stays.
  return { failures: [...new Map(failures.reverse())], warnings };
}

const isManifest = (request: Request) =>
  request.resourceType() === 'fetch' && new URL(request.url()).pathname.endsWith('/manifest.json');

/** A shell may read the site from another address, such as a CDN's. That must show the preview too. */
async function redirectSecondOrigin(page: Page, url: string): Promise<void> {
  let base: string | undefined;
  await page.route('**', async (route, request) => {
    if (isManifest(request)) base ??= new URL('.', request.url()).href;
    try {
      if (!base || base === url || !request.url().startsWith(base)) return await route.continue();
      const response = await route.fetch({ url: url + request.url().slice(base.length) });
      await route.fulfill({
        response,
        headers: { ...response.headers(), 'access-control-allow-origin': '*' },
      });
    } catch {
      // The page has closed, or will report the request that failed.
      await route.abort().catch(() => {});
    }
  });
}
