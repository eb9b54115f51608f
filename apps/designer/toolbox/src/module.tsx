import { controlTypes, editCommand, toolboxRegion } from '@mullion/designer';
import { defineModule } from '@mullion/infrastructure';
import { ToolboxView } from './toolbox-view.tsx';

export const toolboxModule = defineModule({
  nothingToLose: true,
  activate({ regions, services, commands }) {
    const types = services.collection(controlTypes);
    const edit = commands.get(editCommand);
    regions.add(toolboxRegion, { id: 'toolbox', view: () => <ToolboxView types={types} edit={edit} /> });
  },
});
