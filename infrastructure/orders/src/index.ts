import { defineCommand, defineEvent, defineRegion } from '@mullion/infrastructure';

export const toolbarRegion = defineRegion('ToolbarRegion');
export const mainRegion = defineRegion('MainRegion');

/** Each order's Save is a member. It is enabled only while all of them are. */
export const saveAllOrdersCommand = defineCommand('orders/save-all');

export const orderSaved = defineEvent<{ readonly name: string }>('orders/saved');
