import { useEffect, useState } from 'react';

const fileTypes = new Set(['script', 'link', 'css', 'img', 'other']);

/** The files that the page has fetched. An observer also hears of those that overflow the browser's buffer. */
export function useResources(): PerformanceResourceTiming[] {
  const [resources, setResources] = useState<PerformanceResourceTiming[]>([]);
  useEffect(() => {
    const known = new Map<string, PerformanceResourceTiming>();
    const observer = new PerformanceObserver((list) => {
      for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
        if (entry.decodedBodySize > 0 && fileTypes.has(entry.initiatorType)) known.set(entry.name, entry);
      }
      setResources([...known.values()]);
    });
    observer.observe({ type: 'resource', buffered: true });
    return () => observer.disconnect();
  }, []);
  return resources;
}
