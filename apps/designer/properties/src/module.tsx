import { propertiesRegion } from '@mullion/designer';
import { defineModule } from '@mullion/infrastructure';
import { createPropertiesViewModel } from './create-properties-view-model.ts';
import { PropertiesView } from './properties-view.tsx';

export const propertiesModule = defineModule({
  activate(context) {
    const model = createPropertiesViewModel(context);
    context.regions.add(propertiesRegion, { id: 'properties', view: () => <PropertiesView model={model} /> });
  },
});
