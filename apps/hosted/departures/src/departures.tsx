import type { Crossing, TimeFormat } from '@mullion/hosted';
import styles from './departures.module.css';

const crossings: Crossing[] = [
  { destination: 'Gull Island', departs: 9 * 60 + 15, arrives: 10 * 60, vessel: 'Petrel' },
  { destination: 'North Light', departs: 13 * 60 + 30, arrives: 14 * 60 + 50, vessel: 'Fulmar' },
  { destination: 'Seal Bay', departs: 17 * 60 + 45, arrives: 18 * 60 + 20, vessel: 'Tern' },
];

interface Props {
  readonly formatTime: TimeFormat;
  onChoose(crossing: Crossing): void;
}

export function Departures({ formatTime, onChoose }: Props) {
  return (
    <ul className={styles.list} aria-label="Departures">
      {crossings.map((crossing) => (
        <li key={crossing.destination}>
          <button className={styles.crossing} onClick={() => onChoose(crossing)}>
            {crossing.destination} <span className={styles.time}>{formatTime(crossing.departs)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
