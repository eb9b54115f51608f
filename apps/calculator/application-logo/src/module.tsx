import { applicationRegion } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';
import { ApplicationLogo } from './application-logo.tsx';

export const applicationLogoModule = defineModule({
  nothingToLose: true,
  activate(context) {
    context.regions.add(applicationRegion, {
      id: 'application-logo',
      title: 'Application logo',
      order: 10,
      view: ApplicationLogo,
    });
  },
});
