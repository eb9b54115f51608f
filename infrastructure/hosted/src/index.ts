import { defineEvent, defineRegion, defineService } from '@mullion/infrastructure';

export interface Crossing {
  readonly destination: string;
  /** Minutes after midnight. */
  readonly departs: number;
  readonly arrives: number;
  readonly vessel: string;
}

/** Writes minutes after midnight as a time of day. */
export type TimeFormat = (minutes: number) => string;

export const listRegion = defineRegion('ListRegion');
export const detailRegion = defineRegion('DetailRegion');
export const crossingChosen = defineEvent<Crossing>('hosted/crossing-chosen');
export const timeFormatService = defineService<TimeFormat>('hosted/time-format');
