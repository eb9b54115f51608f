import { defineRegion } from '@mullion/infrastructure';

export const companyRegion = defineRegion('CompanyRegion');
export const taskButtonRegion = defineRegion('TaskButtonRegion');
export const toolbarRegion = defineRegion('ToolbarRegion');
export const navigatorRegion = defineRegion('NavigatorRegion');
export const workspaceRegion = defineRegion('WorkspaceRegion');
/** It lies inside the Menu module's workspace. */
export const viewsRegion = defineRegion('ViewsRegion');
