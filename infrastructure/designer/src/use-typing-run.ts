import { useRef } from 'react';

/** Tells a field's first change from those that follow while it keeps the focus, for `FieldChange.continues`. */
export function useTypingRun() {
  const hasBegun = useRef(false);
  return {
    end: () => void (hasBegun.current = false),
    /** Call it once for each change. */
    continues() {
      const answer = hasBegun.current;
      hasBegun.current = true;
      return answer;
    },
  };
}
