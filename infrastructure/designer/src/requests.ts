import { defineCommand } from '@mullion/infrastructure';

/** A gap among a manager's children, counted before anything has moved. */
export interface Place {
  readonly parentId: string;
  readonly index: number;
}

/** `in` enters a neighbouring manager, and `out` leaves the one around the control. */
export type Direction = 'up' | 'down' | 'in' | 'out';

/** What the user asks of the active screen. Without an id or a place, it concerns the selection. */
export type EditRequest =
  | { readonly kind: 'select'; readonly id: string }
  | { readonly kind: 'add'; readonly type: string; readonly place?: Place }
  | { readonly kind: 'move'; readonly id: string; readonly place: Place }
  | { readonly kind: 'step'; readonly direction: Direction }
  | { readonly kind: 'remove' | 'duplicate' | 'copy' | 'cut' | 'paste' };

/** Enabled for a request that the active screen can carry out. */
export const editCommand = defineCommand<EditRequest>('designer/edit', { activeAware: true });

const directions: Partial<Record<string, Direction>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowRight: 'in',
  ArrowLeft: 'out',
};

const withControl: Partial<Record<string, 'copy' | 'cut' | 'paste'>> = {
  KeyC: 'copy',
  KeyX: 'cut',
  KeyV: 'paste',
};

/** The keys that edit the selection, on the surface and in the tree alike. */
export function readEditKey({
  key,
  code = '',
  altKey,
  ctrlKey,
  metaKey,
  shiftKey,
}: Pick<KeyboardEvent, 'key' | 'altKey'> &
  Partial<Pick<KeyboardEvent, 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey'>>): EditRequest | undefined {
  // By the key's place only where the layout has no Latin letters.
  const kind = withControl[/^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : code];
  if (kind && (ctrlKey || metaKey) && !altKey && !shiftKey) return { kind };
  const direction = directions[key];
  if (altKey && direction) return { kind: 'step', direction };
  return key === 'Delete' || key === 'Backspace' ? { kind: 'remove' } : undefined;
}
