import { defineService } from '@mullion/infrastructure';

/** A key, as `KeyboardEvent.key` names it, or a pasted text. */
export type Typed = { readonly key: string } | { readonly pasted: string };

export interface TypeAhead {
  /** What the user typed on a module's tab before that module ran, oldest first. It is given once. */
  take(module: string): readonly Typed[];
}

/** The shell provides it. A shell of 1.1.0 or earlier does not, so ask `services.has` first. */
export const typeAheadService = defineService<TypeAhead>('calculator/type-ahead');
