import { summarise } from '../measure/summarise.ts';
import { timeCells, type Figures } from './figures.ts';

/** The figures of a race that Mullion should win, from each side's milliseconds. */
export function compareWithFederation(measure: string, samples: Record<'mullion' | 'federation', number[]>) {
  const times = { mullion: summarise(samples.mullion), federation: summarise(samples.federation) };
  const ratio = times.mullion.median / times.federation.median;
  const figure = `${ratio.toFixed(2)} of \`federation\``;
  const figures: Figures = {
    targets: [{ measure, target: 'ahead of `federation`', figure, isMet: ratio < 1 }],
    table: [
      ['Tool', 'Median', 'Range'],
      ...Object.entries(times).map(([name, time]) => [name, ...timeCells(time)]),
    ],
  };
  return { times, figures };
}
