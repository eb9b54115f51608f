import { useEffect, useState } from 'react';

/** Follows plain data that announces no changes: reads it every `interval` ms, or else on each frame. */
export function useSample<T>(read: () => T, interval?: number): T {
  const [value, setValue] = useState(read);
  useEffect(() => {
    let last: string | undefined;
    let handle: number;
    function sample() {
      const next = read();
      const text = JSON.stringify(next);
      if (text !== last) setValue(next);
      last = text;
      handle = interval ? window.setTimeout(sample, interval) : requestAnimationFrame(sample);
    }
    sample();
    return () => (interval ? clearTimeout(handle) : cancelAnimationFrame(handle));
  }, [read, interval]);
  return value;
}
