import type { Problem } from './status.ts';

/** What a report and a module's error have in common. */
export interface Failure {
  readonly module?: string;
  readonly version?: string;
  readonly phase?: string;
  readonly message: string;
  readonly cause?: unknown;
}

/** Adds the places in the local sources that the failure's stack passes through. */
export async function describeFailure({ module, phase, message, cause }: Failure): Promise<Problem> {
  const causes = new Set<Error>();
  for (let next = cause; next instanceof Error && !causes.has(next); next = next.cause) causes.add(next);
  const stack = [...causes].map((error) => error.stack).findLast((text) => text?.includes('/builds/')) ?? '';
  const places = await fetch(
    new URL(`../places?${new URLSearchParams({ stack: stack.slice(-4000) })}`, import.meta.url),
  )
    .then((response) => response.text())
    .catch(() => '');
  return { title: `${module} failed${phase ? ` (${phase})` : ''}`, text: `${message}\n${places}`.trim() };
}
