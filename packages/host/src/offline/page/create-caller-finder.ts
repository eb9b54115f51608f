import type { Candidate } from '../../catalogs/plan.ts';
import { findFolder } from '../protocol.ts';

export interface Caller {
  /** None if a shared library calls by itself, later than the release that it works for. */
  readonly release?: Candidate;
  /** It calls through a library of the shell's, which outlives it. */
  readonly isShared: boolean;
}

const shellFile = /\bshell\/[^/\s]+\/([^/\s]+\.js)/;

function readStack() {
  const limits = Error as { stackTraceLimit?: number };
  const { stackTraceLimit } = limits;
  limits.stackTraceLimit = 100;
  const { stack = '' } = new Error();
  limits.stackTraceLimit = stackTraceLimit;
  return stack;
}

/** Gives a function that tells, by the stack, which of these releases is calling the browser. */
export function createCallerFinder(releases: readonly Candidate[]) {
  const folders = releases.flatMap((release) => {
    const folder = findFolder(release);
    return folder ? { release, folder } : [];
  });

  return (): Caller | undefined => {
    const frames = readStack().split(/\n/);
    for (const [depth, frame] of frames.entries()) {
      const { release } = folders.find(({ folder }) => frame.includes(folder)) ?? {};
      if (!release) continue;
      const through = shellFile.exec(frames.slice(0, depth).join(' '))?.[1];
      // What the shell's own code stores is the shell's, such as a token that it renews for a module.
      return through === 'main.js' ? undefined : { release, isShared: through !== undefined };
    }
    const files = frames.flatMap((frame) => shellFile.exec(frame)?.[1] ?? []);
    return !files.includes('main.js') && files.some((file) => file.startsWith('chunk-share-'))
      ? { isShared: true }
      : undefined;
  };
}
