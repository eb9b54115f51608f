import { defineCommand, defineEvent, defineRegion, defineService } from '@mullion/infrastructure';

export const mainRegion = defineRegion('MainRegion');
export const sideRegion = defineRegion('SideRegion');
export const countService = defineService<{ count(): number }>('notes/count');
export const noteAdded = defineEvent<string>('notes/added', { retain: 1 });
export const addCommand = defineCommand('notes/add');
