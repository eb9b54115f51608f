import type { Calculator, Description } from '@mullion/calculator';

interface Operation {
  /** The tab's id, and the name of its calculation and description services. */
  readonly id: string;
  readonly order: number;
  readonly calculator: Calculator;
  readonly description: Description;
}

export const operations: readonly Operation[] = [
  {
    id: 'add',
    order: 10,
    calculator: { symbol: '+', calculate: (one, two) => one + two },
    description: {
      title: 'Add Two Integers',
      heading: 'Add Integers',
      summary: 'Type or paste two whole numbers to get their exact sum.',
    },
  },
  {
    id: 'subtract',
    order: 20,
    calculator: { symbol: '-', calculate: (one, two) => one - two },
    description: {
      title: 'Subtract Two Integers',
      heading: 'Subtract Integers',
      summary: 'Type or paste two whole numbers to take the second from the first.',
    },
  },
];
