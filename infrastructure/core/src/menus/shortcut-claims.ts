import type { Command } from '../commands/command.ts';
import type { CollectionToken } from '../services/define-service.ts';

export interface ShortcutClaim {
  readonly module: string;
  readonly command: Command;
}

/** The claims on one combination of keys, in its one spelling: `Ctrl+Alt+Shift+K`. */
export function shortcutClaims(
  ctrl: boolean,
  alt: boolean,
  shift: boolean,
  key: string,
): CollectionToken<ShortcutClaim> {
  // A symbol such as `?` needs Shift on one keyboard and not on another.
  const countsShift = shift && /^[a-z\d]/i.test(key);
  const name = key.charAt(0).toUpperCase() + key.slice(1).toLowerCase();
  return {
    id: `mullion/shortcut/${ctrl ? 'Ctrl+' : ''}${alt ? 'Alt+' : ''}${countsShift ? 'Shift+' : ''}${name}`,
  };
}
