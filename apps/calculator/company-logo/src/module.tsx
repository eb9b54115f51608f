import { defineModule, defineRegion } from '@mullion/infrastructure';
import { CompanyLogo } from './company-logo.tsx';

// Regions match by name, so this module needs none of the calculator's contracts and fits any shell.
const companyRegion = defineRegion('CompanyRegion');

export const companyLogoModule = defineModule({
  nothingToLose: true,
  activate(context) {
    context.regions.add(companyRegion, {
      id: 'company-logo',
      title: 'Company logo',
      order: 10,
      view: CompanyLogo,
    });
  },
});
