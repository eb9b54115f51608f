import { defineModule } from '@mullion/infrastructure';
import { useCommand, useEvent, useModuleContext } from '@mullion/infrastructure/react';
import { useState } from 'react';
import { addCommand, countService, noteAdded, sideRegion } from './contracts.ts';

function Toolbar() {
  const { commands, services } = useModuleContext();
  const { canExecute, execute } = useCommand(commands.get(addCommand));
  const [last, setLast] = useState('none');
  useEvent(noteAdded, setLast);
  return (
    <>
      <button disabled={!canExecute} onClick={execute}>
        Add
      </button>
      <p>
        Last of {services.get(countService).count()}: {last}
      </p>
    </>
  );
}

export const toolbarModule = defineModule({
  activate: ({ regions }) => regions.add(sideRegion, { id: 'toolbar', view: Toolbar }),
});
