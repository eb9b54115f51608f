import { useTransition } from 'react';

interface FailureProps {
  readonly title: string;
  readonly reason: string;
  retry(): Promise<unknown>;
}

/** Stands in the place of what failed. */
export function Failure({ title, reason, retry }: FailureProps) {
  const [isRetrying, startRetry] = useTransition();
  // A retry that fails has been reported, and shows here as a new reason.
  const onClick = () => isRetrying || startRetry(async () => void (await retry().catch(() => {})));
  return (
    // The attribute keeps the failed module's own styles away from the message.
    <div role="alert" className="mullion-failure" data-mullion-module="">
      <p>
        <strong>{title}</strong> {reason}
      </p>
      <button type="button" aria-disabled={isRetrying} onClick={onClick}>
        Retry
      </button>
    </div>
  );
}
