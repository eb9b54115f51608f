import { createCommand, defineModule, overlayRegion } from '@mullion/infrastructure';
import { getMenus } from '@mullion/infrastructure/menus';
import { createInspectorViewModel } from './panel/create-inspector-view-model.ts';
import { InspectorView } from './panel/inspector-view.tsx';

export const inspectorModule = defineModule({
  nothingToLose: true,
  activate(context) {
    const model = createInspectorViewModel(context);
    getMenus(context).addShortcut('Ctrl+Alt+I', createCommand({ execute: model.toggle }));
    context.regions.add(overlayRegion, { id: 'inspector', view: () => <InspectorView model={model} /> });
  },
});
