import { calculated, sumRequested } from '@mullion/calculator';
import type { Events, ReadableStore } from '@mullion/infrastructure';
import { defineComponent, h, onUnmounted, shallowRef } from 'vue';
import styles from './dice.module.css';

export interface Roll {
  readonly dice: readonly [number, number];
  /** How the formula of their sum begins, once they have been rolled. */
  readonly question?: string;
  readonly answer: string;
}

interface Props {
  readonly events: Events;
  readonly store: ReadableStore<Roll> & { setState(change: Partial<Roll>): void };
}

const throwDie = () => 1 + Math.floor(Math.random() * 6);
const faceOf = (pips: number) => String.fromCodePoint(0x267f + pips);

export const Dice = defineComponent(
  ({ events, store }: Props) => {
    const last = shallowRef(store.getState());
    onUnmounted(store.subscribe(() => (last.value = store.getState())));

    // The view's context ends the subscription when the view goes.
    events.subscribe(calculated, ({ formula }) => {
      const { question } = store.getState();
      if (question && formula.startsWith(question)) store.setState({ answer: formula });
    });

    function roll() {
      const [one, two] = [throwDie(), throwDie()];
      store.setState({ dice: [one, two], question: `${one} + ${two} =`, answer: '' });
      events.publish(sumRequested, { one: String(one), two: String(two) });
    }

    return () =>
      h('div', { class: styles.dice }, [
        h(
          'p',
          { class: styles.faces, role: 'img', 'aria-label': last.value.dice.join(' and ') },
          last.value.dice.map(faceOf).join(' '),
        ),
        h('button', { type: 'button', 'data-variant': 'primary', onClick: roll }, 'Roll'),
        h('output', { class: styles.answer, 'aria-label': 'Sum of the dice' }, last.value.answer),
      ]);
  },
  { props: ['events', 'store'] },
);
