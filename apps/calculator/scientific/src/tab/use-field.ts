import { useLayoutEffect, useRef, useState } from 'react';
import type { ScientificViewModel } from './create-scientific-view-model.ts';

/** What Backspace takes as one: a function with its bracket, Ans, or a character. */
const lastPiece = /(?:(?:a?(?:sin|cos|tan)|ln|log|√)\(|Ans|.)$/su;

/** Edits the expression at the field's caret, which the field keeps even while a key has the focus. */
export function useField(model: ScientificViewModel) {
  const ref = useRef<HTMLInputElement>(null);
  const [caret, setCaret] = useState<{ readonly at: number }>();

  useLayoutEffect(() => {
    const field = ref.current;
    if (!field || !caret) return;
    field.setSelectionRange(caret.at, caret.at);
    if (caret.at === field.value.length) field.scrollLeft = field.scrollWidth;
  }, [caret]);

  function split() {
    const { expression, stage } = model.store.getState();
    const field = ref.current;
    // A field without the focus may have lost the selection that Enter gave it.
    if (stage === 'kept' && field !== document.activeElement) return { before: '', after: '', isRange: true };
    const [start, end] = [field?.selectionStart ?? 0, field?.selectionEnd ?? 0];
    return { before: expression.slice(0, start), after: expression.slice(end), isRange: end > start };
  }

  function join(before: string, after: string) {
    model.edit(before + after);
    setCaret({ at: model.store.getState().expression.length - after.length });
  }

  return {
    ref,
    moveCaret: (at: number) => setCaret({ at }),

    insert(text: string) {
      const { before, after } = split();
      // Without the sign, the keys 2, e, + and 3 would spell 2000.
      join(before + (text === 'e' && /[\d.,]$/.test(before) ? '×e' : text), after);
    },

    backspace() {
      const { before, after, isRange } = split();
      join(isRange ? before : before.replace(lastPiece, ''), after);
    },
  };
}
