import type { Page } from '@playwright/test';
import type { Random } from './create-random.ts';
import type { Watch } from './watch-page.ts';

interface Place {
  readonly field: string;
  readonly tab?: string;
}

const documentIds = [3, 1, 2];
const titles = documentIds.map((id) => `Document ${id}`);
const ownPlaces: Place[] = [
  { field: 'Title' },
  { field: 'Remark' },
  ...titles.map((tab) => ({ field: 'Comment', tab })),
];
const guestPlace: Place = { field: 'Draft' };
const remotePlace: Place = { field: 'Note' };

/** What the user does in the ordinary modules and the foreign remote, where nothing but the host's patience keeps a draft. */
export async function openDesk(page: Page, watch: Watch, random: Random) {
  const drafts = new Map<Place, string>();
  const sidebar = page.getByRole('complementary');
  const tabs = sidebar.getByRole('tab');
  const fieldAt = (place: Place) =>
    (place === remotePlace ? page.locator('.widgets') : sidebar).getByRole('textbox', { name: place.field });

  async function expectDocuments(expected = titles) {
    await watch.until(async () => {
      const found = await tabs.allTextContents();
      return (
        String(found) !== String(expected) &&
        `Work was lost: the documents are [${found}] instead of [${expected}].`
      );
    });
  }

  async function expectDraft(place: Place) {
    const [text] = await fieldAt(place).evaluateAll((fields: HTMLInputElement[]) =>
      fields.map(({ value }) => value),
    );
    if (text === drafts.get(place)) return;
    const name = place.tab ?? place.field;
    throw new Error(`Work was lost: '${drafts.get(place)}' was typed in ${name}, which has '${text}'.`);
  }

  async function goTo(place: Place) {
    if (place.tab) {
      await tabs.filter({ hasText: place.tab }).click();
      await sidebar.getByRole('tabpanel', { name: place.tab }).waitFor();
    }
    await fieldAt(place).click();
  }

  const desk = {
    async openDocuments() {
      if ((await tabs.count()) > 0) return expectDocuments();
      for (const [index, id] of documentIds.entries()) {
        await sidebar.getByRole('link', { name: `Open ${id}` }).click();
        await expectDocuments(titles.slice(0, index + 1));
      }
    },
    /** Types in one of the desk's own fields, the guest's or the remote's, or in both of the first two. */
    async write(where: 'anywhere' | 'both', press: (key: string) => Promise<void>) {
      await expectDocuments();
      const both = [random.pick(ownPlaces), guestPlace];
      for (const place of where === 'both' ? both : [random.pick([...both, remotePlace])]) {
        const text = String(100 + random.below(900));
        await goTo(place);
        for (const key of ['End', ...text]) await press(key);
        drafts.set(place, (drafts.get(place) ?? '') + text);
        await expectDraft(place);
      }
    },
    /** Checks each draft, and then deletes it. */
    async clear(press: (key: string) => Promise<void>) {
      await expectDocuments();
      for (const place of random.shuffle([...drafts.keys()])) {
        if (place.tab) await goTo(place);
        await expectDraft(place);
        if (!place.tab) await goTo(place);
        for (const key of ['ControlOrMeta+a', 'Backspace']) await press(key);
        drafts.delete(place);
      }
    },
  };
  await desk.openDocuments();
  return desk;
}
export type Desk = Awaited<ReturnType<typeof openDesk>>;
