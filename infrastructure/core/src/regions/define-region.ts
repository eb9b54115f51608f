export interface RegionToken {
  readonly id: string;
}

/* @__NO_SIDE_EFFECTS__ */
export function defineRegion(id: string): RegionToken {
  return { id };
}

/** Above every shell, for dialogs and panels that belong to no place in its layout. */
export const overlayRegion = defineRegion('mullion/overlay');

/** The shell's notice area. */
export const noticeRegion = defineRegion('mullion/notices');

export function regionName(region: RegionToken | string): string {
  return typeof region === 'string' ? region : region.id;
}
