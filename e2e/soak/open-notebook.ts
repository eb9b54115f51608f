import type { Page } from '@playwright/test';
import type { Random } from './create-random.ts';
import type { NotebookServer } from './serve-notebook.ts';
import type { Watch } from './watch-page.ts';

/** What the user does in the notebook, whose text passes from one release to the next through the server alone. */
export function openNotebook(page: Page, watch: Watch, server: NotebookServer, random: Random) {
  const field = page.getByRole('complementary').getByRole('textbox', { name: 'Note' });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  let text = server.readDraft();
  let isEditing = false;

  async function expectText() {
    const found = await field.inputValue();
    if (found !== text) throw new Error(`Work was lost: '${text}' was typed in Note, which has '${found}'.`);
  }

  const expectSaved = () =>
    watch.until(
      () =>
        server.readDraft() !== text &&
        `Work was lost: '${text}' was typed in Note, and the server has '${server.readDraft()}'.`,
    );

  return {
    expectSaved,
    /** Checks the last text, and types another over it. */
    async write(press: (key: string) => Promise<void>) {
      await expectSaved();
      if (!isEditing) await button('Edit').click();
      isEditing = true;
      // A view that has only just started is read-only until it has loaded.
      await watch.until(async () => !(await field.isEditable()) && 'The notebook did not load its draft.');
      await expectText();
      await field.selectText();
      text = '';
      for (const key of String(1000 + random.below(9000))) {
        text += key;
        server.expectText(text);
        await press(key);
      }
      await expectText();
    },
    /** Does not wait for the autosave, so a release may meet one that is still to come. */
    async finish() {
      if (!isEditing) return;
      await expectText();
      if (!(await button('Done').isVisible()))
        throw new Error('Work was lost: the notebook was started anew.');
      await button('Done').click();
      isEditing = false;
    },
  };
}
export type Notebook = ReturnType<typeof openNotebook>;
