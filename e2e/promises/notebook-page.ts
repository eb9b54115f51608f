import { expect, type Page } from '@playwright/test';

/** What the notebook showed when its storage was recorded. */
export interface ShownNotebook {
  readonly heading: string;
  readonly notes: readonly string[];
  readonly draft: string;
}

export const visitorKey = 'mullion:visitor';

/** A browser's record under `visitorKey`, and the heading of the release that it got. */
export interface Visitor {
  readonly record: string;
  readonly heading: string;
}

/** The parts of the page that the programs in record/notebook make. */
export function notebookOf(page: Page) {
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const heading = page.getByRole('heading', { name: /^Notes / });
  const draft = page.getByRole('textbox', { name: 'Draft' });
  const notes = page.getByRole('listitem');

  /** Goes through the command, the dialog, the event and the service, across two modules. */
  async function add(text: string) {
    await expect(button('Add')).toBeDisabled();
    const count = await notes.count();
    await draft.fill(text);
    await button('Add').click();
    await page.getByRole('dialog', { name: 'Keep this note?' }).getByRole('button', { name: 'Keep' }).click();
    await expect(page.getByText(`Last of ${count + 1}: ${text}`)).toBeVisible();
  }

  return {
    heading,
    draft,
    notes,
    add,

    /** Uses each feature of the module once, and leaves one more note. */
    async expectWorking(version: string) {
      await expect(heading).toHaveText(`Notes ${version}`);
      await expect(heading).toHaveCSS('color', 'rgb(0, 100, 80)');
      await expect(page.getByText('Owner: Ada')).toBeVisible();
      const text = `Written in ${version}`;
      await add(text);
      await button(text).click();
      await expect(page.getByRole('article')).toHaveText(text);
      await expect(page).toHaveURL(/#view=note&view\.at=\d+$/);
      await page.goBack();
      await expect(heading).toBeVisible();
    },
  };
}
