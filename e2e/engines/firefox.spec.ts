import { reasonToSkip } from '../../scripts/checks/programs.js';
import { answer, buildProbe } from '../faults/probe.ts';
import { expect, test } from '../support/index.ts';
import { launchFirefox } from '../support/launch-firefox.ts';

test.skip(Boolean(reasonToSkip('firefox')), reasonToSkip('firefox'));

const buildStyled = (version, size) =>
  buildProbe({
    version,
    evaluate: `import './look.css'; const Late = lazy(() => import('./late.tsx'));`,
    extra: '<Late />',
    files: {
      'look.css': `input { font-size: ${size}px }`,
      'late.tsx': `export default () => <em>Chunk ${version}</em>;`,
    },
  });

test('F-4 F-14 F-21 Firefox adds, scopes styles, loads chunks, refuses tampered scripts and upgrades under the caret', async ({
  openSite,
  secondOrigin,
}) => {
  test.slow();
  const site = await openSite();
  const [first, second] = [await buildStyled('1.0.0', 11), await buildStyled('2.0.0', 22)];
  await site.addModule(first);
  site.editManifest(({ settings }) => (settings.pollSeconds = 0.2));

  const browser = await launchFirefox(secondOrigin);
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(() => {
      Object.assign(window, { violations: [], codes: [] });
      addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
      console.error = (...parts) => codes.push(parts[2]?.code ?? String(parts));
    });
    const see = (text) => expect.poll(() => page.evaluate(() => document.body.innerText)).toContain(text);
    const fontSize = (selector) => page.$eval(selector, (element) => getComputedStyle(element).fontSize);
    const tab = (title) => page.locator(`[role=tab]::-p-text(${title})`).click();

    await page.goto(site.url);
    await see('Chunk 1.0.0');
    expect(await fontSize('[name=note]')).toBe('11px');
    await tab('Add Two');
    await page.locator('#add-one').click();
    expect(await fontSize('#add-one')).not.toBe('11px');
    await page.keyboard.type('12');
    await page.keyboard.press('Tab');
    await page.keyboard.type('30');
    await page.keyboard.press('Enter');
    await see('12 + 30 = 42');

    await tab('Probe');
    await page.locator('[name=note]').click();
    await page.keyboard.type('abd');
    await page.keyboard.press('ArrowLeft');
    for (const [index, file] of ['remote-entry', 'chunk'].entries()) {
      const undo = site.misbehave(
        `probe/2.0.0/${file}`,
        answer(200, 'window.tampered = 1', 'text/javascript'),
      );
      await site.addModule(second, { version: `9.0.${index}` });
      await expect.poll(() => page.evaluate(() => codes.length)).toBe(index + 1);
      await see('Probe 1.0.0 is running');
      undo();
    }

    await site.addModule(second);
    await see('Chunk 2.0.0');
    await page.keyboard.type('c');
    await expect.poll(() => page.evaluate(() => document.activeElement.value)).toBe('abcd');
    expect(await page.evaluate(() => document.activeElement.selectionStart)).toBe(3);
    expect(await fontSize('[name=note]')).toBe('22px');
    expect(await page.evaluate(() => ({ violations, codes, tampered: 'tampered' in window }))).toEqual({
      violations: [],
      codes: ['INTEGRITY_MISMATCH', 'INTEGRITY_MISMATCH'],
      tampered: false,
    });
  } finally {
    await browser.close();
  }
});
