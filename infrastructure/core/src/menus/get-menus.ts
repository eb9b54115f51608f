import { createStore } from 'zustand/vanilla';
import type { Command } from '../commands/command.ts';
import { createCommand } from '../commands/create-command.ts';
import { describeError } from '../errors/describe-error.ts';
import type { Dispose } from '../lifetime/dispose.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import { compareHints } from '../regions/compare-views.ts';
import { defineCollection } from '../services/define-service.ts';
import { addShortcut } from './add-shortcut.ts';
import type { Menu, MenuItem, MenuItemDefinition, MenuItemState, Menus, MenuToken } from './menu.ts';

interface Contribution {
  readonly menu: MenuToken;
  readonly order: MenuItemDefinition['order'];
  readonly item: MenuItem;
}

// A collection exists before any module starts and keeps catalog order, so load order can't matter.
const contributions = defineCollection<Contribution>('mullion/menu-items');
const known = new WeakMap<ModuleContext, Menus>();

/** The application's menus and shortcuts, as one module sees them. What it adds goes when it does. */
export function getMenus(context: ModuleContext): Menus {
  const menus = known.get(context) ?? createMenus(context);
  known.set(context, menus);
  return menus;
}

function createMenus(context: ModuleContext): Menus {
  const onError = (cause: unknown) =>
    context.log({ level: 'error', phase: 'command', message: describeError(cause), cause });

  /** Whoever draws the menu or hears the key, an error is this module's. */
  const contain = (command: Command | undefined, isEnabled = () => true, before = () => {}) => ({
    canExecute: () => isEnabled() && (command?.canExecute() ?? true),
    execute: () => {
      before();
      return command?.execute();
    },
    onError,
  });

  function createItem(
    definition: MenuItemDefinition,
    path: string,
    disposers: Dispose[],
    parent?: Command,
  ): MenuItem {
    const { name, shortcut, checkable = false, children = [] } = definition;
    const { enabled = true, checked = false, tooltip = '', tooltipEnabled = false } = definition;
    const key = `${path}/${name}`;
    const state = createStore<MenuItemState>(() => ({ enabled, checked, tooltip, tooltipEnabled }));
    const isEnabled = () => state.getState().enabled && (parent?.canExecute() ?? true);
    const toggle = () => checkable && state.setState((now) => ({ checked: !now.checked }));
    const observes = [state, definition.command ?? [], parent ?? []].flat();
    const command = createCommand({ ...contain(definition.command, isEnabled, toggle), observes });
    if (shortcut) disposers.push(addShortcut(context, shortcut, command));
    const items = children.toSorted(byOrder).map((child) => createItem(child, key, disposers, command));
    return { key, ...describeName(name), shortcut, checkable, state, command, children: items };
  }

  const source = () => context.services.collection(contributions);
  let cache: { from: readonly Contribution[]; menus: readonly Menu[] } | undefined;
  function getState(from = source().getState()) {
    if (cache?.from !== from) cache = { from, menus: group(from) };
    return cache.menus;
  }

  return {
    add(menu, definition) {
      const disposers: Dispose[] = [];
      const item = createItem(definition, `${menu.id}/${context.name}`, disposers);
      disposers.push(context.services.contribute(contributions, { menu, order: definition.order, item }));
      return { ...item, remove: () => disposers.forEach((dispose) => dispose()) };
    },
    addShortcut: (keys, command) => addShortcut(context, keys, createCommand(contain(command))),
    all: {
      getState: () => getState(),
      getInitialState: () => getState(),
      subscribe: (listener) => source().subscribe((now, before) => listener(getState(now), group(before))),
    },
  };
}

const byOrder = (a: Pick<MenuToken, 'order'>, b: Pick<MenuToken, 'order'>) => compareHints(a.order, b.order);

function describeName(name: string) {
  const label = name.replaceAll('_', ' ').trim();
  return { label, accessKey: [...label][0] ?? '' };
}

function group(all: readonly Contribution[]): Menu[] {
  const menus = [...new Map(all.map(({ menu }) => [menu.id, menu])).values()].sort(byOrder);
  return menus.map(({ id }) => {
    const own = all.filter(({ menu }) => menu.id === id).sort(byOrder);
    return { key: id, ...describeName(id), items: own.map(({ item }) => item) };
  });
}
