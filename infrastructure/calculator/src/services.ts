import { defineService } from '@mullion/infrastructure';

export interface Layout {
  /** The page's parts from top to bottom, which is also the order in which they are read aloud. */
  readonly parts: readonly ('logos' | 'workspace')[];
}

/** Named `logo-top` and `logo-bottom`; `settings.layout` chooses. */
export const layoutService = defineService<Layout>('calculator/layout');

export type RefusalCause =
  | 'not a number'
  | 'not a whole number'
  | 'bad grouping'
  | 'ambiguous'
  | 'out of range'
  | 'several values'
  | 'too long';

export interface Refusal {
  readonly kind: 'refused';
  readonly cause: RefusalCause;
  /** What is allowed, or what to do, as a sentence for the user. */
  readonly advice: string;
  /** More typing could mend it, as with a lone sign or `1,2`. */
  readonly unfinished?: boolean;
}

export type Reading =
  { readonly kind: 'blank' } | { readonly kind: 'integer'; readonly value: bigint } | Refusal;

export interface Converter {
  /** Reads what someone typed or pasted, whatever its size. */
  read(text: string): Reading;
  /** Refuses text that must not even enter a field, which would join its lines or choke on its length. */
  screen(text: string): Refusal | undefined;
}

export const converterService = defineService<Converter>('calculator/converter');

export interface Validator {
  /** Refuses a value that may not be entered. */
  check(value: bigint): Refusal | undefined;
}

/** Named `32`, `64` and `unlimited`; `settings.integerWidth` chooses. */
export const validatorService = defineService<Validator>('calculator/validator');

export interface Calculator {
  readonly symbol: string;
  calculate(one: bigint, two: bigint): bigint | Promise<bigint>;
}

/** Named `add` and `subtract`. */
export const calculationService = defineService<Calculator>('calculator/calculation');

export interface FormulaWriter {
  write(one: bigint, symbol: string, two: bigint, total: bigint): string;
}

export const formulaService = defineService<FormulaWriter>('calculator/formula');

export interface FieldReport {
  readonly label: string;
  readonly reading: Reading;
  /** The refusal that the user is shown. One that is unfinished is held back until they leave the field. */
  readonly error?: Refusal;
}

export interface StatusWriter {
  write(fields: readonly FieldReport[], progress: 'waiting' | 'calculating' | 'done'): string;
}

export const statusService = defineService<StatusWriter>('calculator/status');

export interface Description {
  /** The tab's name. */
  readonly title: string;
  /** The name of the group of fields. */
  readonly heading: string;
  readonly summary: string;
}

/** Named `add` and `subtract`. */
export const descriptionService = defineService<Description>('calculator/description');
