import { defineCommand } from '@mullion/infrastructure';

/** Saves the active document, if it is dirty. */
export const saveCommand = defineCommand('designer/save', { activeAware: true });

/** Saves each dirty document, so it is enabled exactly while there is unsaved work. */
export const saveAllCommand = defineCommand('designer/save-all', { voting: 'any' });

/** Run before a project closes. Each dirty document objects, with its name. */
export const shutdownCommand = defineCommand<{ object(document: string): void }>('designer/shutdown', {
  voting: 'any',
});

export const undoCommand = defineCommand('designer/undo', { activeAware: true });
export const redoCommand = defineCommand('designer/redo', { activeAware: true });
