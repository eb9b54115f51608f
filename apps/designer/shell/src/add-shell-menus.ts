import { editMenu, fileMenu, redoCommand, saveAllCommand, saveCommand, undoCommand } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { getMenus } from '@mullion/infrastructure/menus';
import type { ShellViewModel } from './create-shell-view-model.ts';

export function addShellMenus(context: ModuleContext, model: ShellViewModel): void {
  const { commands } = context;
  const menus = getMenus(context);

  menus.add(fileMenu, { name: 'New_Project', order: 10, command: model.newProject });
  menus.add(fileMenu, { name: 'Open_Project', order: 20, command: model.openProject });
  menus.add(fileMenu, { name: 'Save', order: 30, shortcut: 'Ctrl+S', command: commands.get(saveCommand) });
  menus.add(fileMenu, {
    name: 'Save_All',
    order: 40,
    shortcut: 'Ctrl+Shift+S',
    command: commands.get(saveAllCommand),
  });
  menus.add(fileMenu, { name: 'Import_Project', order: 50, command: model.importProject });
  menus.add(fileMenu, { name: 'Exit', order: 90, command: model.exit });

  menus.add(editMenu, { name: 'Undo', order: 10, shortcut: 'Ctrl+Z', command: commands.get(undoCommand) });
  menus.add(editMenu, { name: 'Redo', order: 20, shortcut: 'Ctrl+Y', command: commands.get(redoCommand) });
  menus.addShortcut('Ctrl+Shift+Z', commands.get(redoCommand));
}
