/**
 * The HTTP URLs in an error's stack, innermost first, and with `hasPlaces` their lines and columns. No standard gives a stack's format.
 * Make the error where it is needed: a browser keeps only ten frames, and one made here would waste one.
 */
export const readStack = (error: unknown, hasPlaces?: boolean): readonly string[] =>
  `${(error as Error | undefined)?.stack} `.match(
    hasPlaces ? /http\S+:\d+:\d+/g : /https?:\/\/\S+?(?=(:\d+:\d+\W*)?\s)/g,
  ) ?? [];
