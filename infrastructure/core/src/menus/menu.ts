import type { StoreApi } from 'zustand/vanilla';
import type { Command } from '../commands/command.ts';
import type { ReadableStore } from '../commands/observe.ts';
import type { Dispose } from '../lifetime/dispose.ts';

/** A top-level menu. It shows once some module has added an item to it. */
export interface MenuToken {
  /** Its name: underscores become spaces, and the first letter is the access key. */
  readonly id: string;
  readonly order?: number | string;
}

export function defineMenu(id: string, options?: Pick<MenuToken, 'order'>): MenuToken {
  return { id, ...options };
}

/** What may change while an item is in its menu. */
export interface MenuItemState {
  readonly enabled: boolean;
  readonly checked: boolean;
  readonly tooltip: string;
  readonly tooltipEnabled: boolean;
}

export interface MenuItemDefinition extends Partial<MenuItemState> {
  /** Underscores become spaces, and the first letter is the access key. */
  readonly name: string;
  /** A sort hint. Ties go by the catalog's order. */
  readonly order?: number | string;
  /** Run when the item is chosen. The item is enabled only while the command is. */
  readonly command?: Command;
  /** Such as `Ctrl+S`. */
  readonly shortcut?: string;
  /** Choosing the item flips `checked`. */
  readonly checkable?: boolean;
  readonly children?: readonly MenuItemDefinition[];
}

export interface MenuItem {
  /** Unique among all items. */
  readonly key: string;
  readonly label: string;
  readonly accessKey: string;
  readonly shortcut: string | undefined;
  readonly checkable: boolean;
  /** The module and the user both change it. */
  readonly state: StoreApi<MenuItemState>;
  /** What a click runs, and what tells whether the item is enabled. */
  readonly command: Command;
  readonly children: readonly MenuItem[];
}

export interface Menu {
  readonly key: string;
  readonly label: string;
  readonly accessKey: string;
  readonly items: readonly MenuItem[];
}

export interface Menus {
  add(menu: MenuToken, item: MenuItemDefinition): MenuItem & { readonly remove: Dispose };
  /**
   * Binds keys such as `Ctrl+Shift+S` or `F2` to a command. `Ctrl` is also the Command key of a Mac.
   * A module whose `provides` lists `mullion/shortcut/<keys>` is loaded when they are pressed.
   */
  addShortcut(keys: string, command: Command): Dispose;
  /** Every module's items, grouped and sorted, for whoever draws the menu bar. */
  readonly all: ReadableStore<readonly Menu[]>;
}
