import { join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { root } from '../../scripts/workspace/root.js';
import { buildModule, expect, expectAccessible, test } from '../support/index.ts';
import { designerOf } from './steps.ts';

test('a screen is drawn by pointer and by keyboard, with undo and redo', async ({ page, openSite }) => {
  await page.goto((await openSite('designer')).url);
  const d = designerOf(page);
  const label = d.drawn('LabelField');

  await test.step('check 1: a new item is listed and opens at the size of the device', async () => {
    await expect(d.button('New Project')).toBeEnabled();
    await expectAccessible(page);
    await d.newProject();
    await d.addScreen('Home');
    await expect(d.file('Home')).toBeVisible();
    expect(await d.surface.boundingBox()).toMatchObject({ width: 480, height: 360 });
    await expect(d.button('Save')).toBeDisabled();
    await expect(d.panel('Toolbox').getByRole('group', { name: 'Input' }).getByRole('button')).toHaveText([
      /^Button/,
      /^Checkbox/,
      /^Choice/,
      /^Password/,
      /^Text edit/,
    ]);
  });

  await test.step('check 2: a dropped label shows twice, and editing it redraws it and enables Save', async () => {
    await d.tool('LabelField').dragTo(d.surface);
    await d.expectOutline('LabelField Label');
    await d.button('Save').click();
    await d.expectDirty('Home', false);
    await d.property('Text').clear();
    await page.keyboard.type('<b>Hi</b>');
    await expect(label).toHaveText('<b>Hi</b>');
    await expect(d.button('Save')).toBeEnabled();
  });

  await test.step('one undo takes back a run of typing, and the saved state is clean again', async () => {
    await page.keyboard.press('Control+z');
    await expect(label).toHaveText('Label');
    await expect(d.button('Save')).toBeDisabled();
    await d.button('Redo').click();
    await d.property('Text').fill('Hi');
  });

  await test.step('a bad value is explained, and never reaches the screen', async () => {
    await d.property('Background').fill('#ff0000');
    await d.property('Opacity').fill('51');
    await d.property('Opacity').fill('256');
    await expect(d.property('Opacity')).toHaveAccessibleDescription('Enter a whole number from 0 to 255.');
    await expect(label.getByText('Hi')).toHaveCSS('background-color', 'color(srgb 1 0 0 / 0.2)');
  });

  await test.step('check 3: the plus button adds inside a manager, and beside any other control', async () => {
    for (const type of ['HorizontalFieldManager', 'ButtonField', 'CheckboxField']) {
      await d.button('Add New Field').click();
      await d.dialog.getByRole('radio', { name: type }).check();
      if (type === 'ButtonField') await expectAccessible(page);
      await d.answer('Add');
    }
    await d.expectOutline(
      'LabelField Hi',
      'HorizontalFieldManager',
      '.ButtonField Button',
      '.CheckboxField Checkbox',
    );
  });

  await test.step('a drag moves a control to the nearest gap, but never into itself', async () => {
    await label.dragTo(d.drawn('CheckboxField'), { targetPosition: { x: 6, y: 10 } });
    const moved = [
      'HorizontalFieldManager',
      '.ButtonField Button',
      '.LabelField Hi',
      '.CheckboxField Checkbox',
    ];
    await d.expectOutline(...moved);
    await d.drawn('HorizontalFieldManager').dragTo(label, { sourcePosition: { x: 400, y: 15 } });
    await d.expectOutline(...moved);
  });

  await test.step('the keyboard adds, moves and removes', async () => {
    await d.tool('SeparatorField').press('Enter');
    await d.surface.press('Alt+ArrowLeft');
    await page.keyboard.press('Alt+ArrowUp');
    await page.keyboard.press('End');
    await page.keyboard.press('Delete');
    await d.expectOutline(
      'SeparatorField',
      'HorizontalFieldManager',
      '.ButtonField Button',
      '.LabelField Hi',
    );
    await d.panel('Layout').getByRole('tree').press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await d.expectOutline('SeparatorField', 'HorizontalFieldManager');
    await d.button('Remove Field').click();
    await d.expectOutline('SeparatorField');
    await d.button('Undo').click();
    await label.click();
    await d.expectOutline(
      'SeparatorField',
      'HorizontalFieldManager',
      '.ButtonField Button',
      '.LabelField Hi',
    );
  });

  await test.step('Layout sets the title, banner and status', async () => {
    for (const name of ['Title', 'Banner', 'Status'])
      await d.panel('Layout').getByLabel(name).fill(`My ${name}`);
    await expect(d.surface).toHaveText(/^My BannerMy Title.*My Status$/);
  });

  await test.step('panels resize by pointer and keyboard, and stack on a narrow screen', async () => {
    const width = async () => Math.round((await d.panel('Layout').boundingBox()).width);
    const splitter = page.getByRole('separator', { name: 'Left width' });
    await splitter.hover();
    await page.mouse.down();
    await page.mouse.move(320, 300);
    await page.mouse.up();
    await expect.poll(width).toBe(320);
    await splitter.press('ArrowLeft');
    await expect.poll(width).toBe(294);
    await expectAccessible(page);

    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 320, height: 640 });
    await expect.poll(width).toBe(320);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect((await d.surface.boundingBox()).width).toBeLessThan(320);
    await expectAccessible(page);
  });
});

test('a seventh remote adds a gauge, which outlives the remote as a placeholder', async ({
  page,
  openSite,
  allowErrors,
}) => {
  allowErrors('cannot draw');
  const site = await openSite('designer');
  const gauge = await buildCached(join(root, 'apps/designer/gauge'));
  const frame = await buildModule({
    name: 'frame',
    files: {
      'module.tsx': `
        import { defineCollection, defineModule } from '@mullion/infrastructure';
        export const frameModule = defineModule({
          activate: ({ services }) => void services.contribute(defineCollection('designer/control-types'), {
            type: 'Frame', description: 'Frame', category: 'Extras', isManager: true,
            properties: [{ name: 'broken', label: 'Broken', kind: 'boolean', default: 'false' }],
            renderer({ properties, children }) {
              if (properties.broken === 'true') throw new Error('cannot draw');
              return children;
            },
          }),
        });`,
    },
  });
  const addRemotes = async () => {
    for (const dist of [gauge, frame]) await site.addModule(dist);
  };
  await addRemotes();
  await page.goto(site.url);
  const d = designerOf(page);
  await d.newProject();
  await d.addScreen('Home');
  await d.tool('Frame').click();
  await d.tool('GaugeField').click();
  await d.property('Value').fill('75');
  await expect(d.drawn('GaugeField')).toHaveText('Progress: 75%');
  await expect(d.drawn('GaugeField').locator('span span')).toHaveCSS('background-color', 'rgb(21, 96, 196)');

  await test.step('a renderer that throws spoils only its own control', async () => {
    await d.rows.filter({ hasText: 'Frame' }).click();
    await d.property('Broken').check();
    await expect(d.surface).toHaveText('Frame could not be drawn.Progress: 75%');
    await d.property('Broken').uncheck();
    await expect(d.surface).toHaveText('Progress: 75%');
  });
  await d.button('Save').click();
  await d.expectDirty('Home', false);

  site.editManifest(({ modules }) => modules.splice(-2));
  await page.reload();
  await expect(d.surface).toHaveText(/Frame is not available.*GaugeField is not available/);
  await d.addLabel('Meanwhile');
  await d.button('Save').click();
  await d.expectDirty('Home', false);

  await addRemotes();
  await page.reload();
  await expect(d.surface).toHaveText('Progress: 75%Meanwhile');
  await d.expectOutline('Frame', '.GaugeField Progress:', 'LabelField Meanwhile');
});
