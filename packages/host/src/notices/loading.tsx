import { useHostText } from '@mullion/infrastructure/hosting';
import { useEffect, useState } from 'react';

/** Whether a condition has held for some milliseconds. */
export function useIsAfter(milliseconds: number, condition: unknown = false): boolean {
  const [isAfter, setIsAfter] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(setIsAfter, milliseconds, true);
    return () => {
      clearTimeout(timer);
      setIsAfter(false);
    };
  }, [milliseconds, condition]);
  return isAfter;
}

interface LoadingProps {
  readonly isUnderWay: boolean;
  /** Leaves an empty element until there is something to say. */
  readonly holdsPlace?: boolean;
}

/** Says nothing for the first second, which most loads don't outlast. */
export function Loading({ isUnderWay, holdsPlace }: LoadingProps) {
  const say = useHostText();
  const isSlow = useIsAfter(1000, isUnderWay);
  return (
    (isSlow || holdsPlace) && (
      // The attribute keeps the module's own styles away.
      <div className="mullion-loading" aria-busy data-mullion-module="">
        {isSlow && <p>{say('Loading…')}</p>}
      </div>
    )
  );
}
