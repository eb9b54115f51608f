import type { KeyboardEvent, PointerEvent } from 'react';
import styles from './shell.module.css';

interface SplitterProps {
  readonly label: string;
  /** The edge of the parent element from which the panel's size is measured. */
  readonly from: 'left' | 'right' | 'top';
  /** A percentage of the parent element. */
  readonly value: number;
  onChange(value: number): void;
}

const min = 12;
const keySteps: Record<SplitterProps['from'], Partial<Record<string, number>>> = {
  left: { ArrowLeft: -2, ArrowRight: 2 },
  right: { ArrowLeft: 2, ArrowRight: -2 },
  top: { ArrowUp: -2, ArrowDown: 2 },
};

export function Splitter({ label, from, value, onChange }: SplitterProps) {
  const max = from === 'top' ? 88 : 40;
  const change = (to: number) => onChange(Math.round(10 * Math.max(min, Math.min(to, max))) / 10);

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent<HTMLElement>) {
    if (!currentTarget.hasPointerCapture(pointerId) || !currentTarget.parentElement) return;
    const box = currentTarget.parentElement.getBoundingClientRect();
    const shares = {
      left: (clientX - box.left) / box.width,
      right: (box.right - clientX) / box.width,
      top: (clientY - box.top) / box.height,
    };
    change(100 * shares[from]);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = event.key === 'Home' ? -100 : event.key === 'End' ? 100 : keySteps[from][event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    change(value + step);
  }

  return (
    <div
      role="separator"
      tabIndex={0}
      className={styles.splitter}
      aria-label={label}
      aria-orientation={from === 'top' ? 'horizontal' : 'vertical'}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={value}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
