import { handOver, mathRegion, scientificTab } from '@mullion/calculator';
import { useModuleContext } from '@mullion/infrastructure/react';
import { useCallback, useSyncExternalStore } from 'react';

/** A function that opens a number in the Scientific tab, while the page has such a tab. */
export function useSendToScientific(): ((result: string) => void) | undefined {
  const { regions } = useModuleContext();
  const region = regions.get(mathRegion);
  const exists = useSyncExternalStore(region.subscribe, () => region.find(scientificTab) !== undefined);
  const send = useCallback(
    // In brackets, or a power that is typed after -5 would apply to 5.
    (result: string) =>
      void regions.navigate(mathRegion, scientificTab, handOver(result.replace(/^-.*/, '($&)'))),
    [regions],
  );
  return exists ? send : undefined;
}
