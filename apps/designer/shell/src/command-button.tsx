import type { Command } from '@mullion/infrastructure';
import { useCommand } from '@mullion/infrastructure/react';
import type { ComponentProps } from 'react';

export function CommandButton({
  command,
  ...props
}: ComponentProps<'button'> & { readonly command: Command }) {
  const { canExecute, execute } = useCommand(command);
  // Not `disabled`: Save and Undo switch themselves off, and would drop the keyboard's focus.
  return <button type="button" aria-disabled={!canExecute} onClick={execute} {...props} />;
}
