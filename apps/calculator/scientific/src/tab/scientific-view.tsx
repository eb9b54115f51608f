import { useCommand } from '@mullion/infrastructure/react';
import { useLayoutEffect, useMemo, type KeyboardEvent, type MouseEvent, type SyntheticEvent } from 'react';
import { useStore } from 'zustand';
import type { ScientificViewModel } from './create-scientific-view-model.ts';
import { Keys } from './keys.tsx';
import { Readout } from './readout.tsx';
import styles from './scientific-view.module.css';
import { useField } from './use-field.ts';
import { hasMouse, useStrayTyping } from './use-stray-typing.ts';

/** Keeps the exponent, without which the first digits would mislead. */
const abridge = (digits: string) => digits.replace(/^([^e]{10})[^e]{3,}/, '$1…');

export function ScientificView({ model }: { model: ScientificViewModel }) {
  const state = useStore(model.store);
  const { expression, stage, unit, ans, setAside } = state;
  const keep = useCommand(model.keep);
  const { ref, insert, backspace, moveCaret } = useField(model);
  useStrayTyping(ref, expression);
  const shown = useMemo(() => model.present(state), [model, state]);
  const { message, isFaulty } = shown;

  useLayoutEffect(() => {
    const field = ref.current;
    // So that the next digit starts afresh, while an arrow key still leads back into the expression.
    if (stage === 'kept') field?.setSelectionRange(0, expression.length);
    if (stage !== 'received') return;
    field?.setSelectionRange(expression.length, expression.length);
    if (hasMouse()) field?.focus();
  }, [ref, stage, expression]);

  function finish() {
    keep.execute();
    if (shown.at !== undefined) moveCaret(shown.at);
  }

  function admit(event: SyntheticEvent, text: string) {
    if (!model.admit(text)) event.preventDefault();
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, target, ctrlKey, metaKey, altKey, nativeEvent } = event;
    if (nativeEvent.isComposing || metaKey || (ctrlKey && !altKey)) return;
    const isInField = target === ref.current;
    if (key === '=' || (key === 'Enter' && isInField)) finish();
    else if (key === 'Escape') model.edit('');
    else if (!isInField && key === 'Backspace') backspace();
    else if (!isInField && /^\S$/u.test(key)) insert(key);
    else return;
    event.preventDefault();
    ref.current?.focus();
  }

  /** A click on a key leaves the caret in the field, so that typing and clicking can be mixed. */
  function onMouseDown(event: MouseEvent) {
    if (!(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    if (hasMouse()) ref.current?.focus();
  }

  return (
    <div className={styles.scientific} onKeyDown={onKeyDown} onMouseDown={onMouseDown}>
      <div className={styles.head}>
        <label htmlFor="scientific-expression">Expression</label>
        {setAside.length > 0 && (
          <button
            id="scientific-bring-back"
            type="button"
            data-variant="quiet"
            onClick={() => {
              model.bringBack();
              moveCaret(model.store.getState().expression.length);
              if (hasMouse()) ref.current?.focus();
            }}
          >
            Bring back {setAside[0]?.slice(0, 80)}
          </button>
        )}
        {ans && <span>{`Ans ${ans.isExact ? '=' : '≈'} ${model.localise(abridge(ans.digits))}`}</span>}
      </div>
      <input
        ref={ref}
        id="scientific-expression"
        type="text"
        dir="ltr"
        autoComplete="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="go"
        placeholder={model.localise('Such as 2.5 × (3 + √16)')}
        value={expression}
        aria-invalid={isFaulty || undefined}
        aria-describedby="scientific-message"
        onChange={(event) => model.edit(event.target.value)}
        onPaste={(event) => admit(event, event.clipboardData.getData('text'))}
        onDrop={(event) => admit(event, event.dataTransfer.getData('text'))}
      />
      <div className={styles.display} data-faulty={isFaulty || undefined}>
        <Readout result={shown.result} localise={model.localise} />
        <p id="scientific-message" aria-live={isFaulty ? 'polite' : 'off'}>
          {message}
        </p>
      </div>
      <Keys
        unit={unit}
        decimalMark={model.localise('.')}
        onUnit={model.setUnit}
        onInsert={insert}
        onBackspace={backspace}
        onClear={() => model.edit('')}
        onEquals={finish}
      />
    </div>
  );
}
