import type { Release } from '@mullion/manifest';
import { CliError } from '../../cli-error.ts';
import { describeRelease } from './entries.ts';
import type { ChangeOptions } from './update-manifest.ts';

export interface GuardedOptions extends ChangeOptions {
  /** The version that the command is meant for. A job that runs twice, or late, finds another. */
  readonly expect?: string;
}

/** `actual` is the release that the command would act on, and `verb` what it would do to it. */
export function assertExpected(
  name: string,
  verb: string,
  actual: Release | undefined,
  { expect }: GuardedOptions,
): void {
  if (expect === undefined || expect === (actual && describeRelease(actual))) return;
  const situation = actual
    ? `would ${verb} ${name} ${describeRelease(actual)}`
    : `finds no release of ${name} to ${verb}`;
  throw new CliError(
    'UNEXPECTED_VERSION',
    `--expect names '${expect}', but this ${situation}. The site is unchanged; 'mullion history ${name}' shows what has happened.`,
  );
}
