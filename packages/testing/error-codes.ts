// `npm run api` writes docs/reference/errors.md from these texts, so they are Markdown and link from there.
// This file lies outside src/ to stay out of the package.
export const errorCodes: Record<string, { cause: string; remedy: string }> = {
  BROWSER_NOT_FOUND: {
    cause: 'A Playwright test found no Chrome, Edge or Chromium.',
    remedy: 'Install one, as with `npx playwright install chromium`, or set `CHROMIUM_PATH` to one.',
  },
  ERROR_IN_PAGE: {
    cause:
      'The module or shell under a Playwright test reported or threw an error that the test did not expect.',
    remedy: 'Mend the source line in the message. If the error is meant, call `site.expectError` before it.',
  },
  EXPECTED_ERROR_MISSING: {
    cause: 'A test called `site.expectError`, and no error of its module matched.',
    remedy: 'Correct the pattern, or drop the call.',
  },
  INVALID_TEST_STEP: {
    cause:
      'A Playwright test asked for something that cannot be done, such as to fail a module that the site does not list.',
    remedy: 'Change the test as the message says.',
  },
  MODULE_NOT_CLEAN: {
    cause:
      'A module that a test started with `startModule` reported an error, or left something running after it was unloaded, such as a timer or a listener.',
    remedy:
      'Mend each item in the message. Start lasting work in `context.effect`, or end it in `context.onDispose`. If a library needs it, turn that check off with the `leaks` option.',
  },
  PAGE_NOT_STARTED: {
    cause:
      "A Playwright test's page did not start the site's modules, or the site's manifest could not be used.",
    remedy:
      'Check `MULLION_SITE`. If the site needs a sign-in, [do that first](../guides/testing.md#a-sign-in-and-a-backend).',
  },
  UPGRADE_NOT_AS_EXPECTED: {
    cause:
      'In a Playwright test, `site.upgrade` or `site.rollBack` failed or waited, or did not wait although the test expected it.',
    remedy:
      'The message says what it waits for. See [Ending the wait](../guides/live-upgrades.md#ending-the-wait).',
  },
};
