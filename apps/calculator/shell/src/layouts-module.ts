import { layoutService, type Layout } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';

export const defaultLayout = 'logo-top';

const layouts: Record<string, Layout> = {
  [defaultLayout]: { parts: ['logos', 'workspace'] },
  'logo-bottom': { parts: ['workspace', 'logos'] },
};

export const layoutsModule = defineModule({
  register({ services }) {
    for (const [name, layout] of Object.entries(layouts))
      services.provide(layoutService, () => layout, { name });
  },
});
