import { defineCommand } from '@mullion/infrastructure';

/** Runs the Calculate of the active tab alone. */
export const calculateCommand = defineCommand('calculator/calculate', { activeAware: true });

/** Runs every tab's Clear. The vote is `any`, so that a tab that cannot clear holds back no other. */
export const clearAllCommand = defineCommand('calculator/clear-all', { voting: 'any' });
