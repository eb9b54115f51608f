import { findDecimalMark, handOver, scientificTab } from '@mullion/calculator';
import { useViewContext } from '@mullion/infrastructure/react';
import { useSyncExternalStore } from 'react';
import type { KeypadState } from './keypad-state.ts';
import { writeExpression } from './write-expression.ts';

/** Takes the calculation to the Scientific tab, if the site has one. */
export function ScientificOffer({ state }: { state: KeypadState }) {
  const { region } = useViewContext();
  const isThere = useSyncExternalStore(region.subscribe, () => region.find(scientificTab) !== undefined);

  function open() {
    const expression = writeExpression(state, findDecimalMark(navigator.language));
    void region.navigation.navigate(scientificTab, handOver(expression));
  }

  return (
    isThere && (
      <button
        id="keypad-scientific"
        type="button"
        aria-label="Continue in Scientific"
        title="Continue in Scientific"
        onClick={open}
      >
        Scientific
      </button>
    )
  );
}
