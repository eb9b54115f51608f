import { layoutRegion } from '@mullion/designer';
import { defineModule } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';
import { AddFieldDialog } from './add-field-dialog.tsx';
import { addFieldDialog, createLayoutViewModel } from './create-layout-view-model.ts';
import { LayoutView } from './layout-view.tsx';

export const layoutModule = defineModule({
  // Each edit goes to Designer as it is made, and a release waits for an open dialog.
  nothingToLose: true,
  activate(context) {
    const model = createLayoutViewModel(context);
    context.regions.add(layoutRegion, { id: 'layout', view: () => <LayoutView model={model} /> });
    getDialogs(context).register(addFieldDialog, {
      title: 'Add New Field',
      view: ({ dialog }) => <AddFieldDialog dialog={dialog} types={model.types} />,
    });
  },
});
