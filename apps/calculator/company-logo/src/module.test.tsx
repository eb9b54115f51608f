import { startModule } from '@mullion/testing';
import { screen } from '@testing-library/react';
import { companyLogoModule } from './module.tsx';

it('shows the logo in any shell that has a CompanyRegion', async () => {
  await startModule(companyLogoModule, { regions: { CompanyRegion: 'single' } });
  expect(screen.getByRole('img', { name: 'Company logo' }).textContent).toBe('CL');
});
