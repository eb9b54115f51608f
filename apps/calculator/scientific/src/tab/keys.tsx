import type { AngleUnit } from '../arithmetic/create-trigonometry.ts';
import styles from './keys.module.css';

interface Props {
  readonly unit: AngleUnit;
  readonly decimalMark: string;
  readonly onUnit: (unit: AngleUnit) => void;
  readonly onInsert: (text: string) => void;
  readonly onBackspace: () => void;
  readonly onClear: () => void;
  readonly onEquals: () => void;
}

/** A key's face, its accessible name, and what it types. */
type Typing = readonly [face: string, name?: string, text?: string];

const functions: readonly Typing[] = [
  ['sin', 'Sine', 'sin('],
  ['cos', 'Cosine', 'cos('],
  ['tan', 'Tangent', 'tan('],
  ['π', 'Pi'],
  ['e', 'Euler’s number e'],
  ['asin', 'Inverse sine', 'asin('],
  ['acos', 'Inverse cosine', 'acos('],
  ['atan', 'Inverse tangent', 'atan('],
  ['ln', 'Natural logarithm', 'ln('],
  ['log', 'Logarithm to base 10', 'log('],
  ['√', 'Square root', '√('],
  ['x²', 'Square', '²'],
  ['xʸ', 'Power', '^'],
  ['(', 'Open bracket'],
  [')', 'Close bracket'],
  ['%', 'Percent'],
  ['x!', 'Factorial', '!'],
  ['x⁻¹', 'Reciprocal', '^-1'],
];

/** Whoever speaks to the browser says a key's face, so a name must begin with it, unless that is a lone sign. */
const spell = (face: string, name: string) =>
  face.length > 1 && face !== name ? `${face}, ${name.toLowerCase()}` : name;

export function Keys({ unit, decimalMark, onUnit, onInsert, onBackspace, onClear, onEquals }: Props) {
  // The id is the same in every release: a live upgrade gives the focus back by it.
  const key = (name: string, onClick: () => void) => ({
    id: `scientific-${encodeURIComponent(name)}`,
    type: 'button' as const,
    'aria-label': name,
    title: name.length > 3 ? name : undefined,
    onClick,
  });
  const typing = ([face, name = face, text = face]: Typing, className?: string) => (
    <button key={name} {...key(spell(face, name), () => onInsert(text))} className={className}>
      {face}
    </button>
  );
  const digits = (row: string) => [...row].map((digit) => typing([digit]));

  return (
    <div className={styles.keys}>
      <div role="group" aria-label="Functions" className={styles.functions}>
        <button {...key('Deg, degrees', () => onUnit('degrees'))} aria-pressed={unit === 'degrees'}>
          Deg
        </button>
        <button {...key('Rad, radians', () => onUnit('radians'))} aria-pressed={unit === 'radians'}>
          Rad
        </button>
        {functions.map((each) => typing(each))}
      </div>
      <div role="group" aria-label="Digits and operators" className={styles.digits}>
        {digits('789')}
        <button {...key('Backspace', onBackspace)} className={styles.control}>
          ←
        </button>
        <button {...key('Clear', onClear)} className={styles.word}>
          Clear
        </button>
        {digits('456')}
        {typing(['×', 'Multiply'], styles.operator)}
        {typing(['÷', 'Divide'], styles.operator)}
        {digits('123')}
        {typing(['+', 'Add'], styles.operator)}
        {typing(['−', 'Subtract'], styles.operator)}
        {digits('0')}
        {typing([decimalMark, 'Decimal mark'])}
        {typing(['×10ˣ', 'Times ten to the power', '×10^'], styles.word)}
        {typing(['Ans'], styles.word)}
        <button {...key('=', onEquals)} data-variant="primary">
          =
        </button>
      </div>
    </div>
  );
}
