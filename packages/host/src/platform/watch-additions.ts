import { readStack } from './read-stack.ts';
import { wrapMethod } from './wrap-method.ts';

/** Tells of each node before it goes into the head. An observer would hear of it only once its fetch has begun. */
export function watchHead(prepare: (node: unknown) => void): void {
  for (const method of ['appendChild', 'insertBefore', 'append', 'prepend'] as const)
    wrapMethod(document.head, method, (insert, [node]) => {
      prepare(node);
      return insert();
    });
}

/** Tells of each new custom element, and of the scripts that were on the stack. */
export function watchDefinitions(onDefined: (name: string, scripts: readonly string[]) => void): void {
  wrapMethod(customElements, 'define', (define, [name]) => {
    define();
    onDefined(String(name), readStack(new Error()));
  });
}
