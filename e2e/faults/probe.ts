// A module for the fault tests to break, beside the calculator's own, and what "contained" means.
import { expect } from '../support/index.ts';

export { buildProbe } from './build-probe.ts';

export const probeEntry = /modules\/probe\/.*remote-entry/;

export const running = (page, version = '1.0.0') => page.getByText(`Probe ${version} is running`);

/** Code that throws until the test calls `mend`. */
export const throwsUntilMended = `if (!globalThis.mended) throw new Error('The probe broke.');`;
export const mend = (page) => page.evaluate(() => (globalThis.mended = true));

export const answer =
  (status, body = '', type = 'text/plain') =>
  (_, response) =>
    response.writeHead(status, { 'Content-Type': type }).end(body);

/** Records what the default logger prints. The function that it returns gives the errors so far. */
export async function recordReports(page) {
  await page.addInitScript(() => {
    const print = console.error;
    globalThis.reports = [];
    console.error = (...parts) => {
      if (parts[2]?.phase) globalThis.reports.push({ ...parts[2], cause: parts[2].cause?.message });
      print(...parts);
    };
  });
  return () => page.evaluate(() => globalThis.reports);
}

export async function expectMathWorks(page) {
  await page.getByRole('tab', { name: 'Add Two Integers' }).click();
  await page.getByRole('textbox', { name: 'Integer One' }).fill('12');
  await page.getByRole('textbox', { name: 'Integer Two' }).fill('30');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status', { name: 'Total' })).toHaveText('42');
  await expect(page.getByRole('img', { name: 'Company logo' })).toBeVisible();
}

/** The others work, the probe's place says what happened, one report is logged, and Retry mends it. */
export async function expectContained(page, reports, { cause, phase, repair }) {
  const alert = page.getByRole('tabpanel', { name: 'Probe' }).getByRole('alert');
  await expect(alert).toContainText('probe');
  await expect(alert).toContainText(cause);
  await expect(page.getByRole('alert')).toHaveCount(1);
  expect(await reports()).toEqual([
    expect.objectContaining({ module: 'probe', version: '1.0.0', phase, cause: expect.any(String) }),
  ]);
  await expectMathWorks(page);

  await page.getByRole('tab', { name: 'Probe' }).click();
  await repair();
  await alert.getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByText(/Probe .* is running/)).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  // The page that logged the report is still this one.
  expect(await reports()).toHaveLength(1);
}

/** Has the page look at the manifest now, as it would at its next poll. */
export async function poll(page, site) {
  const count = () => site.requests.filter((path) => path.endsWith('manifest.json')).length;
  const before = count();
  await expect
    .poll(async () => {
      if (count() === before)
        await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
      return count();
    })
    .toBeGreaterThan(before);
}
