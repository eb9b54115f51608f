import { calculated, sumRequested } from '@mullion/calculator';
import type { Events } from '@mullion/infrastructure';
import { defineComponent, h, ref } from 'vue';
import styles from './dice.module.css';

const throwDie = () => 1 + Math.floor(Math.random() * 6);
const faceOf = (pips: number) => String.fromCodePoint(0x267f + pips);

export const Dice = defineComponent(
  ({ events }: { events: Events }) => {
    const dice = ref<[number, number]>([1, 1]);
    const answer = ref('');
    let question: string | undefined;

    // The view's context ends the subscription when the view goes.
    events.subscribe(calculated, ({ formula }) => {
      if (question && formula.startsWith(question)) answer.value = formula;
    });

    function roll() {
      const [one, two] = (dice.value = [throwDie(), throwDie()]);
      question = `${one} + ${two} =`;
      answer.value = '';
      events.publish(sumRequested, { one: String(one), two: String(two) });
    }

    return () =>
      h('div', { class: styles.dice }, [
        h(
          'p',
          { class: styles.faces, role: 'img', 'aria-label': dice.value.join(' and ') },
          dice.value.map(faceOf).join(' '),
        ),
        h('button', { type: 'button', 'data-variant': 'primary', onClick: roll }, 'Roll'),
        h('output', { class: styles.answer, 'aria-label': 'Sum of the dice' }, answer.value),
      ]);
  },
  { props: ['events'] },
);
