import { test as base, expect } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  createOrigin,
  createSite,
  type Origin,
  type Site,
  type SiteOptions,
  type SiteSource,
} from './create-site.ts';

interface Fixtures {
  /** A folder that is deleted after the test. */
  tempDir: string;
  /** Serves a private copy of a site. The test then goes to `site.url`. */
  openSite: (source?: SiteSource, options?: SiteOptions) => Promise<Site>;
  /** Another origin for modules, with CORS. */
  secondOrigin: Origin;
  /** Lets errors that match pass; with no pattern, all but violations of the Content-Security-Policy. */
  allowErrors: (...patterns: (string | RegExp)[]) => void;
  /** An option. Without it the browser has no service workers, so a test sees and can break every request. */
  hasWorkers: boolean;
}

const allButViolations = /^(?!CSP violation)/;

export const test = base.extend<Fixtures & { allowed: (string | RegExp)[] }>({
  async tempDir({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'mullion-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },

  async openSite({ tempDir }, use) {
    const sites: Site[] = [];
    await use(async (source = 'calculator', options = {}) => {
      const site = await createSite(mkdtempSync(join(tempDir, 'site-')), source, options);
      sites.push(site);
      return site;
    });
    await Promise.all(sites.map((site) => site.stop()));
  },

  async secondOrigin({ tempDir, context }, use) {
    const origin = await createOrigin(mkdtempSync(join(tempDir, 'origin-')));
    await use(origin);
    // A page that is still loading would log the refused connection.
    await Promise.all(context.pages().map((page) => page.close()));
    await origin.stop();
  },

  hasWorkers: [false, { option: true }],

  allowed: ({}, use) => use([]),

  allowErrors: ({ allowed }, use) =>
    use((...patterns) => void allowed.push(...(patterns.length > 0 ? patterns : [allButViolations]))),

  // The guard is part of the context, so it covers every page and costs a test without one no browser.
  // It depends on `openSite` so that pages close before their servers do.
  async context({ context, allowed, openSite, hasWorkers }, use) {
    void openSite;
    const errors: string[] = [];
    context.on('weberror', (event) => errors.push(`Uncaught: ${event.error().message}`));
    context.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
    });
    await context.addInitScript(() => {
      addEventListener('securitypolicyviolation', (event) => {
        console.error(`CSP violation: ${event.effectiveDirective} blocked ${event.blockedURI}`);
      });
    });
    if (!hasWorkers)
      await context.addInitScript(() => void Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'));
    await use(context);

    const isAllowed = (error: string) =>
      allowed.some((pattern) =>
        typeof pattern === 'string' ? error.includes(pattern) : error.match(pattern),
      );
    expect(
      errors.filter((error) => !isAllowed(error)),
      'the console is clean',
    ).toEqual([]);
  },
});
