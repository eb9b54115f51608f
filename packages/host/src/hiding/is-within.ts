import type { Surface } from '@mullion/infrastructure/hosting';

/** Whether it is that surface, or is rendered in it. */
export const isWithin = (inner: Surface | undefined, outer: Surface | undefined): boolean =>
  inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
