import { defineModule } from '@mullion/infrastructure';

export const spareModule = defineModule({ activate() {} });
