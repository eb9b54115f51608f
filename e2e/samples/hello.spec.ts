import { expect, expectAccessible, test } from '../support/index.ts';

test('hello greets from the container, with no remote', async ({ page, openSite }) => {
  const site = await openSite('hello');
  await page.goto(site.url);
  const greeting = page.getByRole('heading');
  const panel = greeting.locator('..');

  await test.step('the title and the greeting', async () => {
    await expect(page).toHaveTitle('Hello World');
    await expect(greeting).toHaveText('HELLO MULLION!');
  });

  await test.step('centred, red and bold on the gradient', async () => {
    await expect(greeting).toHaveCSS('color', 'rgb(255, 0, 0)');
    await expect(greeting).toHaveCSS('font-weight', '700');
    await expect(greeting).toHaveCSS('font-size', '36px');
    await expect(panel).toHaveCSS(
      'background-image',
      'linear-gradient(rgb(45, 111, 166), rgb(240, 240, 69) 54.9%, rgb(8, 77, 135))',
    );
    expect(await panel.boundingBox()).toMatchObject({ width: 525, height: 350 });
    const viewport = page.viewportSize()!;
    for (const part of [panel, greeting]) {
      const { x, y, width, height } = (await part.boundingBox())!;
      expect(x + width / 2).toBeCloseTo(viewport.width / 2, 0);
      expect(y + height / 2).toBeCloseTo(viewport.height / 2, 0);
    }
    await expectAccessible(page);
  });

  await test.step('nothing but the page is fetched', () => expect(site.requests).toEqual(['/']));

  await test.step('without the bootstrapper nothing appears', async () => {
    await page.route(site.url, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replace(/<script>[^]*<\/script>/, '') });
    });
    await page.reload();
    await expect(page).toHaveTitle('Hello World');
    await expect(page.locator('#root')).toBeEmpty();
  });
});
