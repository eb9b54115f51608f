import { MullionError, type Phase } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';

/** Why a release did not load. */
export class ModuleError extends MullionError {
  readonly module: string;
  readonly version: string | undefined;
  readonly phase: Phase;
  /** The cause in plain words, without the module's name. */
  readonly reason: string;

  constructor({ name, version }: { name: string; version?: string }, phase: Phase, cause: unknown) {
    const reason = describeError(cause);
    const code = cause instanceof MullionError ? cause.code : 'MODULE_FAILED';
    super(code, `Module '${name}' could not be loaded. ${reason}`, { cause });
    this.module = name;
    this.version = version;
    this.phase = phase;
    this.reason = reason;
  }
}
