import { defineRegion } from '@mullion/infrastructure';
import { defineMenu } from '@mullion/infrastructure/menus';

export const menuRegion = defineRegion('MenuRegion');
export const viewRegion = defineRegion('ViewRegion');

// A menu shows only once a module has added an item to it.
export const browseMenu = defineMenu('Browse', { order: 1 });
export const editMenu = defineMenu('Edit', { order: 2 });
export const viewMenu = defineMenu('View', { order: 3 });
export const helpMenu = defineMenu('Help', { order: 4 });
