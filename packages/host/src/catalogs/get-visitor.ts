import { readRecord, writeRecord } from './browser-record.ts';

/** A random id that keeps this browser on its side of a canary. A browser that can't keep one stays stable. */
export function getVisitor(): string | undefined {
  return readRecord<string>('visitor') ?? writeRecord('visitor', Math.random().toString(36).slice(2));
}
