import type { Modules } from '@mullion/infrastructure';
import type { Page, Route } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';
import type * as React from 'react';
import { readReleases, type Releases } from './read-releases.ts';
import type { Call } from './serve-notebook.ts';

interface Failure {
  readonly module?: string;
  readonly version?: string;
  readonly phase: string;
  readonly message: string;
}

declare global {
  interface Window {
    soak: {
      /** The module of each script that was evaluated, until a measurement finds it freed. */
      evaluated: WeakRef<object>[];
      modules?: Modules;
      /** Publishes as many calculations as History keeps. */
      fillHistory?(): void;
      /** For the code that is added to a release, which can import nothing. */
      react?: Pick<typeof React, 'createElement' | 'useEffect'>;
    };
    /** Has the ordinary modules claim, falsely, that they have nothing to lose. */
    soakLosesWork?: boolean;
    /** Has the notebook do the harm that a faulty host would make it do. */
    soakSabotage?: 'sends as it renders' | 'saves before it loads' | 'unlocks late';
    soakSend(call: Call): Promise<string>;
    soakComplain(problem: string): void;
    soakReport(failure: Failure): void;
  }
}

/** Opens the calculator, and from then on notes each thing that a user must never see. */
export async function watchPage(page: Page, url: string, problems: string[]) {
  const failures: Failure[] = [];
  await page.exposeFunction('soakComplain', (problem: string) => void problems.push(problem));
  await page.exposeFunction('soakReport', (failure: Failure) => void failures.push(failure));
  await page.addInitScript(() => {
    window.soak = { evaluated: [] };
    // Not printed: a console that is listened to keeps each error, and with it the release that threw it.
    console.error = (...parts: unknown[]) => {
      const { module, version, phase, message } = Object(parts[2]) as Failure;
      if (phase) window.soakReport({ module, version, phase, message });
      else window.soakComplain(`The console has an error: ${parts.join(' ')}`);
    };
    addEventListener('securitypolicyviolation', (event) =>
      window.soakComplain(`The policy's ${event.effectiveDirective} was violated.`),
    );
  });
  // Playwright cancels a click whose element is swapped at the last moment, and clicks again. Its listeners, which come
  // with the first locator, must precede the host's, or releases would wait for that click as for any unexplained one.
  const afterFirstLocator = (route: Route) =>
    page
      .locator('html')
      .count()
      .then(() => route.continue());
  await page.route('**/main.js', afterFirstLocator, { times: 1 });
  await page.goto(url);
  await page.getByRole('textbox', { name: 'Integer One' }).click();

  page.on('domcontentloaded', () => problems.push('The page was reloaded.'));
  page.on('pageerror', ({ message }) => problems.push(`Uncaught: ${message}`));
  await page.evaluate(() => {
    // Views that are out of sight are in the page too.
    const findShown = (selector: string) =>
      [...document.querySelectorAll(selector)].find((each) =>
        each.checkVisibility({ visibilityProperty: true }),
      );
    let isDue = false;
    function checkFrame() {
      isDue = false;
      const alert = findShown('[role=alert]')?.textContent;
      if (!findShown('#add-one')) window.soakComplain('A frame lacked Math.');
      else if (alert) window.soakComplain(`A frame showed an error: ${alert}`);
    }
    // Asking for every frame would have the browser draw 60 a second, nearly all like the one before.
    function checkNextFrame() {
      if (!isDue) requestAnimationFrame(checkFrame);
      isDue = true;
    }
    new MutationObserver(checkNextFrame).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    // A stylesheet that arrives changes no node.
    document.addEventListener('load', checkNextFrame, true);
    checkNextFrame();
  });

  const patience = 60_000;
  // Shorter, so that an action which hangs is named before the step that waits for it.
  page.setDefaultTimeout(patience - 20_000);
  return {
    problems,
    failures,
    /** Waits until `findFault` finds none. Ends at once if the user has met a problem. */
    async until(findFault: () => Promise<string | false> | string | false) {
      for (const start = Date.now(); ; await setTimeout(10)) {
        const fault = await findFault();
        if (problems.length > 0) throw new Error(problems[0]);
        if (!fault) return;
        if (Date.now() - start > patience) throw new Error(fault);
      }
    },
    /** With `earlier`, it first gives the page a moment to differ from that, which costs less than asking again and again. */
    readReleases: (earlier?: Releases) => page.evaluate(readReleases, earlier),
  };
}
export type Watch = Awaited<ReturnType<typeof watchPage>>;
