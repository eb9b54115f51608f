import type { Command } from '@mullion/infrastructure';
import { useCommand } from '@mullion/infrastructure/react';

export function ToolbarView({ saveAll }: { saveAll: Command }) {
  const { canExecute, execute } = useCommand(saveAll);
  return (
    <button type="button" disabled={!canExecute} onClick={execute}>
      Save All Orders
    </button>
  );
}
