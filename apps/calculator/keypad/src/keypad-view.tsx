import { useStore } from 'zustand';
import type { KeypadViewModel } from './create-keypad-view-model.ts';
import { Display } from './display.tsx';
import styles from './keypad-view.module.css';
import { usableOperations } from './usable-operations.ts';
import { useKeyboard } from './use-keyboard.ts';

export function KeypadView({ model }: { model: KeypadViewModel }) {
  const state = useStore(model.store);
  const operations = usableOperations(useStore(model.operations));
  const isWaiting = useStore(model.waiting, (presses) => presses.length > 0);
  useKeyboard(model);

  const key = (id: string, name: string, press: () => void, shortcut?: string) => ({
    id: `keypad-${id}`,
    type: 'button' as const,
    'aria-label': name,
    title: shortcut && `${name} (${shortcut})`,
    disabled: !state.on,
    onClick: () => press(),
  });

  return (
    <div className={styles.keypad}>
      <Display state={state} isWaiting={isWaiting} />
      <div className={styles.keys}>
        <div className={styles.controls}>
          <button
            {...key('power', 'On/Off', model.togglePower)}
            className={styles.power}
            disabled={false}
            aria-pressed={state.on}
          >
            On/
            <wbr />
            Off
          </button>
          <button {...key('clear-entry', 'Clear entry', model.clearEntry, 'Delete')} className={styles.words}>
            Clear entry
          </button>
          <button {...key('backspace', 'Backspace', model.backspace)}>←</button>
          <button {...key('sign', 'Change sign', model.changeSign, 'F9')}>±</button>
        </div>
        <div className={styles.digits}>
          {[...'7894561230'].map((digit) => (
            <button key={digit} {...key(digit, digit, () => model.digit(digit))}>
              {digit}
            </button>
          ))}
          <button {...key('equals', '=', model.equals, 'Enter')} data-variant="primary">
            =
          </button>
        </div>
        <div className={styles.operations}>
          {operations.map((operation) => {
            const { name, symbol, keys } = operation;
            return (
              <button
                key={name}
                {...key(
                  `operation-${encodeURIComponent(name)}`,
                  name,
                  () => model.operate(operation),
                  String(keys?.[0] ?? symbol),
                )}
                data-pending={state.pending?.name === name || undefined}
                data-word={symbol.length > 1 || undefined}
              >
                {symbol}
              </button>
            );
          })}
        </div>
      </div>
    </div>
  );
}
