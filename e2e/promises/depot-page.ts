import { expect, type Page } from '@playwright/test';
import type { BrowserStorage } from './browser-storage.ts';
import type { Programs } from './build-program.ts';
import type { Result, Step } from './run-steps.ts';

/** The content of a recording's depot.json. */
export interface RecordedDepot {
  readonly programs: Programs<'shell' | 'parcels'>;
  readonly steps: readonly Step[];
  readonly results: readonly Result[];
  /** What the user gave parcel 7. */
  readonly label: string;
  readonly storage: BrowserStorage;
}

/** The parts of the page that the programs in record/depot make, beside the foreign remote `stock`. */
export function depotOf(page: Page) {
  const heading = page.getByRole('heading', { name: /^Parcels / });
  const label = page.getByRole('textbox', { name: 'Label of 7' });
  const stock = page.getByText(/^stock \S+ on React/);

  return {
    heading,
    label,
    stock,

    /** From parcel 7, follows a plain link to the foreign remote, uses its lazy part, and goes back. */
    async expectWorking(versions: { parcels: string; stock: string }) {
      await expect(heading).toHaveText(`Parcels ${versions.parcels}`);
      await page.getByRole('link', { name: 'See the stock' }).click();
      await expect(page).toHaveURL(/\/stock$/);
      await expect(stock).toHaveText(new RegExp(`^stock ${versions.stock} on React .* at /stock$`));
      await expect(stock).toHaveCSS('color', 'rgb(1, 2, 3)');
      await page.getByRole('button', { name: 'More' }).click();
      await expect(page.getByText(`More of stock ${versions.stock}`)).toHaveCSS('font-weight', '700');
      await page.goBack();
      await expect(page).toHaveURL(/\/parcels\/7$/);
      await expect(label).toBeVisible();
    },
  };
}
