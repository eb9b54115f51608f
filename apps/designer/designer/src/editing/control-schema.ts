import type { Control } from '@mullion/designer';
import * as v from 'valibot';

/** Check with it, and don't parse: valibot's copy would lack a property named `constructor`. */
export const controlSchema: v.GenericSchema<Control> = v.object({
  id: v.string(),
  type: v.string(),
  properties: v.record(v.string(), v.string()),
  children: v.array(v.lazy(() => controlSchema)),
});
