import type { Command } from '../commands/command.ts';
import { listNames } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import { shortcutClaims } from './shortcut-claims.ts';

export function addShortcut(context: ModuleContext, keys: string, command: Command): Dispose {
  const [, modifiers = '', key] = /^((?:(?:ctrl|alt|shift)\+)*)(\w+|\S)$/i.exec(keys) ?? [];
  if (!key) {
    throw new MullionError(
      'SHORTCUT_INVALID',
      `The shortcut '${keys}' must be one key, after any of Ctrl+, Alt+ and Shift+.`,
    );
  }
  const has = (modifier: string) => modifiers.toLowerCase().includes(modifier);
  const claims = shortcutClaims(has('ctrl'), has('alt'), has('shift'), key);
  const remove = context.services.contribute(claims, { module: context.name, command });

  context.whenLive(() => {
    const all = context.services.collection(claims, { load: false }).getState();
    const modules = new Set(all.map(({ module }) => module));
    if (modules.size < 2) return;
    const message = `The modules ${listNames(modules)} claim the same shortcut, ${keys}. The first that is enabled runs.`;
    context.log({ level: 'warning', phase: 'activate', code: 'SHORTCUT_CONFLICT', message });
  });
  return remove;
}
