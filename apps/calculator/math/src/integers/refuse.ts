import type { Refusal, RefusalCause } from '@mullion/calculator';

export function refuse(cause: RefusalCause, advice: string, unfinished = false): Refusal {
  return { kind: 'refused', cause, advice, unfinished };
}
