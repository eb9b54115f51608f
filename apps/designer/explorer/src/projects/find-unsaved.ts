import { shutdownCommand } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';

/** The names of the documents that would object to the project's closing. */
export async function findUnsaved(context: ModuleContext): Promise<string[]> {
  const names: string[] = [];
  await context.commands.get(shutdownCommand).execute({ object: (name) => void names.push(name) });
  return names;
}

/** Such as “A”, “B” and 3 more. */
export function nameAll(names: readonly string[]): string {
  const shown = names.slice(0, 5).map((name) => `“${name}”`);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}

/** A warning for what is made from the saved screens, if they are behind. */
export async function describeUnsaved(context: ModuleContext): Promise<string | undefined> {
  const unsaved = await findUnsaved(context);
  if (unsaved.length === 0) return undefined;
  return `The unsaved changes to ${nameAll(unsaved)} are not included. Use Save All first to include them.`;
}
