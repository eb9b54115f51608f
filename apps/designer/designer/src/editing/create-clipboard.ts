import type { Control } from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { inLocalStorage } from '@mullion/infrastructure/storage';
import * as v from 'valibot';
import { controlSchema } from './control-schema.ts';

/** What was last copied or cut, from any document of any browser tab. */
export const createClipboard = (context: ModuleContext) =>
  context.state<{ readonly control?: Control }>('clipboard', {
    version: 1,
    initial: {},
    storage: inLocalStorage({ validate: ({ control }) => v.is(v.optional(controlSchema), control) }),
  });
