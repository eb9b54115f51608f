import { startModule } from '@mullion/testing';
import { screen } from '@testing-library/react';
import { applicationLogoModule } from './module.tsx';

it("gives the page its heading, in the shell's ApplicationRegion", async () => {
  await startModule(applicationLogoModule, { regions: { ApplicationRegion: 'single' } });
  expect(screen.getByRole('heading', { level: 1 }).textContent).toBe('Virtual Calculator');
});
