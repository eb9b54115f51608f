import { defineRegion } from '@mullion/infrastructure';
import { defineMenu } from '@mullion/infrastructure/menus';

export const explorerRegion = defineRegion('ExplorerRegion');
export const layoutRegion = defineRegion('LayoutRegion');
export const designerRegion = defineRegion('DesignerRegion');
export const toolboxRegion = defineRegion('ToolboxRegion');
export const propertiesRegion = defineRegion('PropertiesRegion');

export const fileMenu = defineMenu('File', { order: 1 });
export const editMenu = defineMenu('Edit', { order: 2 });
export const projectMenu = defineMenu('Project', { order: 3 });
