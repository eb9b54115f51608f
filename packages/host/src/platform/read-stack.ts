/**
 * The HTTP URLs in an error's stack, innermost first and without line and column. No standard gives a stack's format.
 * Make the error where it is needed: a browser keeps only ten frames, and one made here would waste one.
 */
export const readStack = (error: unknown): readonly string[] =>
  `${(error as Error | undefined)?.stack} `.match(/https?:\/\/\S+?(?=(:\d+:\d+\W*)?\s)/g) ?? [];
