import { defineService, type ModuleContext } from '@mullion/infrastructure';

/** A key, as `KeyboardEvent.key` names it, or a pasted text. */
export type Typed = { readonly key: string } | { readonly pasted: string };

export interface TypeAhead {
  /** What the user typed on a module's tab before that module ran, oldest first. It is given once. */
  take(module: string): readonly Typed[];
}

/** The shell provides it. A shell of 1.1.0 or earlier does not, which `takeTypeAhead` allows for. */
export const typeAheadService = defineService<TypeAhead>('calculator/type-ahead');

/** Gives a module what was typed on its tab while it loaded. Call it in `activate`, after asking for any collection. */
export function takeTypeAhead(
  { name, services, whenLive }: ModuleContext,
  take: (typed: Typed) => void,
): void {
  // The typing goes on from the navigation that loaded the module, and may need what a collection now starts to load.
  whenLive(() =>
    queueMicrotask(() => {
      if (!services.has(typeAheadService)) return;
      for (const typed of services.get(typeAheadService).take(name)) take(typed);
    }),
  );
}
