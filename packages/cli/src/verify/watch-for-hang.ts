import { setTimeout } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** Seconds for which a page may keep its thread busy. */
export const longestSilence = 10;
const beat = 250;

/** Resolves only once the page hangs, with the modules whose code is running, the innermost first. */
export type Hang = Promise<string[]>;

/** Watches the page for as long as it is open and within the site at `url`. */
export async function watchForHang(page: Page, url: string): Promise<{ hang: Hang }> {
  // A busy page can be paused only by a debugger that was there before.
  const session = await page.context().newCDPSession(page);
  const scripts = new Map<string, string>();
  session.on('Debugger.scriptParsed', ({ scriptId, url }) => scripts.set(scriptId, url));
  await session.send('Debugger.enable');
  await session.send('Debugger.setBreakpointsActive', { active: false });
  let onPause: ((modules: string[]) => void) | undefined;
  session.on('Debugger.paused', ({ callFrames }) => {
    const urls = callFrames.map(({ location }) => scripts.get(location.scriptId) ?? '');
    onPause?.(urls.flatMap((url) => /.*\/modules\/([^/]+)\//.exec(url)?.[1]?.replace(/%2B/gi, '+') ?? []));
    session.send('Debugger.resume').catch(() => {});
  });

  // Nor does a page answer while it waits for the next document.
  const navigations = new Set<Request>();
  page.on('request', (request) => {
    if (request.isNavigationRequest() && request.frame() === page.mainFrame()) navigations.add(request);
  });
  page.on('response', (response) => navigations.delete(response.request()));
  page.on('requestfailed', (request) => navigations.delete(request));

  async function watch(): Hang {
    let isAsking = false;
    // Counted in beats, so that a machine which was suspended sees no hang.
    for (let missed = 0; missed * beat < longestSilence * 1000;) {
      if (page.isClosed()) return new Promise(() => {});
      if (!isAsking) {
        isAsking = true;
        const onAnswer = () => (isAsking = false);
        session.send('Runtime.evaluate', { expression: '0' }).then(onAnswer, onAnswer);
      }
      await setTimeout(beat, undefined, { ref: false });
      missed = isAsking && navigations.size === 0 && page.url().startsWith(url) ? missed + 1 : 0;
    }
    const paused = new Promise<string[]>((resolve) => (onPause = resolve));
    session.send('Debugger.pause').catch(() => {});
    return Promise.race([paused, setTimeout(500, [])]);
  }
  return { hang: watch() };
}
