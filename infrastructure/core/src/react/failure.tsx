import { useTransition } from 'react';
import { useHostText, type HostText } from './host-texts.ts';

interface FailureProps {
  readonly title: HostText;
  readonly module?: string;
  /** The title of the view that failed, which a shell's text can show as `{title}`. */
  readonly viewTitle?: string;
  readonly reason: string;
  retry(): Promise<unknown>;
}

/** Stands in the place of what failed. */
export function Failure({ title, module = '', viewTitle = module, reason, retry }: FailureProps) {
  const say = useHostText();
  const [isRetrying, startRetry] = useTransition();
  // A retry that fails has been reported, and shows here as a new reason.
  const onClick = () => isRetrying || startRetry(async () => void (await retry().catch(() => {})));
  return (
    // The attribute keeps the failed module's own styles away from the message.
    <div role="alert" className="mullion-failure" data-mullion-module="">
      <p>
        <strong>{say(title, { module, title: viewTitle })}</strong> {say('{reason}', { reason })}
      </p>
      <button type="button" aria-disabled={isRetrying} onClick={onClick}>
        {say('Retry')}
      </button>
    </div>
  );
}
