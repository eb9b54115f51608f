import { expect, type BrowserContext, type Locator, type Page } from '@playwright/test';
import { download, projectZip, upload } from './zips.ts';

/** The parts of the screen designer, and the steps that its journeys share. */
export function designerOf(page: Page) {
  const panel = (name: string) => page.getByRole('region', { name, exact: true });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const tab = (name: string) => page.getByRole('tab', { name, exact: true });
  const file = (name: string) =>
    panel('Explorer')
      .getByRole('row')
      .filter({ has: page.getByText(name, { exact: true }) });
  const tool = (type: string) => panel('Toolbox').getByRole('button', { name: type });
  const property = (label: string) => panel('Properties').getByLabel(label, { exact: true });
  const dialog = page.getByRole('dialog');
  const surface = page.getByRole('application');
  const rows = panel('Layout').getByRole('treeitem');
  const answer = (name: string) => dialog.getByRole('button', { name, exact: true }).click();

  return {
    panel,
    button,
    tab,
    file,
    tool,
    property,
    dialog,
    surface,
    rows,
    answer,
    drawn: (type: string) => surface.locator(`[data-type=${type}]`),

    async newProject(name = 'Shop') {
      await button('New Project').click();
      await dialog.getByRole('textbox', { name: 'Name' }).fill(name);
      await answer('Create');
    },

    async openProject(name = 'Shop') {
      await button('Open Project').click();
      await dialog.getByRole('button', { name: new RegExp(`^${name}`) }).click();
    },

    async addScreen(name: string) {
      await button('Add New Item').click();
      await dialog.getByRole('textbox', { name: 'Name' }).fill(name);
      await answer('Create');
      await expect(surface).toHaveAccessibleName(`Surface of ${name}`);
    },

    async addLabel(text: string) {
      await tool('LabelField').click();
      await property('Text').fill(text);
    },

    /** Types over a field's text key by key, and leaves the field. */
    async retype(field: Locator, text: string) {
      await field.selectText();
      await field.pressSequentially(text);
      await field.press('Tab');
    },

    async chooseMenu(menu: string, item: string) {
      await page.getByRole('menubar').getByRole('menuitem', { name: menu }).click();
      await page.getByRole('menu').getByRole('menuitem', { name: item, exact: true }).click();
    },

    importProject(zip: Buffer) {
      return upload(page, () => this.chooseMenu('File', 'Import Project'), { 'in.zip': zip });
    },

    async exportScreen(name: string) {
      const { files } = await download(page, () => this.chooseMenu('Project', 'Export'));
      return String(files[`${name}.xml`]);
    },

    async rename(name: string, to: string) {
      await this.chooseForFile(name, 'Rename');
      await dialog.getByRole('textbox', { name: 'Name' }).fill(to);
      await answer('Rename');
    },

    async chooseForFile(name: string, item: string) {
      await file(name).click({ button: 'right' });
      await page.getByRole('menuitem', { name: item, exact: true }).click();
    },

    expectDirty: (name: string, isDirty = true) =>
      expect(tab(name)).toHaveAttribute('data-dirty', `${isDirty}`),

    /** The controls in Layout's tree, each after a dot for every manager around it. */
    async expectOutline(...expected: string[]) {
      const read = () =>
        rows.evaluateAll((all) =>
          all.slice(1).map((row) => '.'.repeat(Number(row.ariaLevel) - 2) + row.textContent.trim()),
        );
      await expect.poll(read).toEqual(expected);
    },
  };
}

const shop = projectZip('Shop', {
  'Home.xml':
    '<MainScreen><LabelField text="A"/><VerticalFieldManager><LabelField text="B"/></VerticalFieldManager></MainScreen>',
  'Other.xml': '<MainScreen/>',
});

/** Imports a project, and opens its screen Home. */
export async function openHome(page: Page, url: string, zip = shop) {
  const d = designerOf(page);
  await page.goto(url);
  await d.importProject(zip);
  await d.file('Home').click();
  await expect(d.surface).toBeVisible();
  return d;
}

/** Opens the screen Home of the stored project Shop in a new browser tab. */
export async function openHomeAgain(context: BrowserContext, url: string) {
  const page = await context.newPage();
  const d = designerOf(page);
  await page.goto(url);
  await d.openProject();
  await d.file('Home').click();
  return d;
}
