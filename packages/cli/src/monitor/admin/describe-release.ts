import type { Frame } from '../../trace/create-tracer.ts';
import type { ErrorRecord, ReleaseRecord } from '../counts/ledger.ts';
import type { DetailedError, DetailedRelease } from './overview.ts';

/** The release's own line is the one to mend, even if a library threw. */
export function findCulprit(frames: readonly Frame[], name: string, version: string): Frame | undefined {
  const traced = frames.filter(({ source }) => source !== undefined);
  return (
    traced.find((frame) => frame.module === name && frame.version === version && !frame.isLibrary) ??
    traced[0]
  );
}

const describeFrame = ({ text, source, module, version }: Frame) =>
  source === undefined ? text.trim() : `${source} (${[module, version].filter(Boolean).join(' ')})`;

export function describeRelease(
  name: string,
  { version, tallies, errors }: ReleaseRecord,
  framesOf: (error: ErrorRecord) => readonly Frame[],
): DetailedRelease {
  // Browsers write one error's stack in different ways.
  const merged = new Map<string, DetailedError>();
  for (const error of errors) {
    const frames = framesOf(error);
    const { source, code } = findCulprit(frames, name, version) ?? {};
    const { message, phase, lastSeen } = error;
    const key = JSON.stringify([message, source]);
    const known = merged.get(key);
    const count = error.count + (known?.count ?? 0);
    const lines = frames.length > 0 ? frames.map(describeFrame) : error.stack.split('\n').filter(Boolean);
    merged.set(key, { message, source, count, phase, code, frames: lines, lastSeen });
  }

  // A browser that has failed has run, even if that report was lost.
  const steps = tallies.map(({ step, browsers, failed }) => ({
    step,
    browsers: Math.max(browsers, failed),
    failed,
  }));
  const sum = (key: 'browsers' | 'failed') => steps.reduce((total, step) => total + step[key], 0);
  return {
    name,
    version,
    browsers: sum('browsers'),
    failed: sum('failed'),
    steps,
    errors: [...merged.values()].sort((a, b) => b.count - a.count || a.message.localeCompare(b.message)),
  };
}
