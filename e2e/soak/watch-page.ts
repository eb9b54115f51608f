import type { Modules } from '@mullion/infrastructure';
import type { Page } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';
import type * as React from 'react';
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
    (function checkFrame() {
      const alert = findShown('[role=alert]')?.textContent;
      if (!findShown('#add-one')) window.soakComplain('A frame lacked Math.');
      else if (alert) window.soakComplain(`A frame showed an error: ${alert}`);
      else requestAnimationFrame(checkFrame);
    })();
  });

  const patience = 30_000;
  // Shorter, so that an action which hangs is named before the step that waits for it.
  page.setDefaultTimeout(patience - 10_000);
  return {
    problems,
    failures,
    /** Waits until `findFault` finds none. Ends at once if the user has met a problem. */
    async until(findFault: () => Promise<string | false> | string | false) {
      for (const start = Date.now(); ; await setTimeout(25)) {
        const fault = await findFault();
        if (problems.length > 0) throw new Error(problems[0]);
        if (!fault) return;
        if (Date.now() - start > patience) throw new Error(fault);
      }
    },
    /** The version of each module, as its own code has put it into the page. */
    readRunning: () =>
      page.evaluate(() =>
        [...document.querySelectorAll<HTMLElement>('[data-soak-module]')].map(
          ({ dataset }) => `${dataset.soakModule} ${dataset.soakVersion}`,
        ),
      ),
    /** The releases that the host keeps waiting for the user's work. A removal has no version. */
    readWaiting: () =>
      page.evaluate(() =>
        (window.soak.modules?.list() ?? []).flatMap(({ name, waiting }) =>
          waiting?.reason === 'work' ? { name, version: waiting.version } : [],
        ),
      ),
  };
}
export type Watch = Awaited<ReturnType<typeof watchPage>>;
