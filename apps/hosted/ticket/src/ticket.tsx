import type { Crossing, TimeFormat } from '@mullion/hosted';
import { useStore, type StoreApi } from 'zustand';
import styles from './ticket.module.css';

export interface TicketState {
  readonly crossing: Crossing | null;
}

export function Ticket({ store, formatTime }: { store: StoreApi<TicketState>; formatTime: TimeFormat }) {
  const { crossing } = useStore(store);
  return (
    <div className={styles.ticket} role="status">
      {crossing ? (
        <>
          <strong className={styles.destination}>{crossing.destination}</strong>
          <span>
            {formatTime(crossing.departs)} to {formatTime(crossing.arrives)}, aboard the {crossing.vessel}
          </span>
        </>
      ) : (
        'Choose a crossing.'
      )}
    </div>
  );
}
