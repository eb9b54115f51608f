/** webpack's and Rspack's `require`, as far as it is used here. */
export interface Bundler {
  /** The public path. */
  readonly p?: string;
  /** A chunk's file name. */
  u?(id: string): string;
  /** The share scopes, and the function that fills one. */
  readonly S?: Record<string, object>;
  readonly I?: (...parameters: unknown[]) => unknown;
}

/** A chunk may end with a function, which is called with `require`: first with that of the latest evaluation. */
export function findBundler(chunkList: unknown[] | undefined): Bundler | undefined {
  const found: Bundler[] = [];
  const length = chunkList?.length ?? 0;
  chunkList?.push([[`mullion-${Math.random()}`], {}, (bundler: Bundler) => void found.push(bundler)]);
  chunkList?.splice(length);
  return found[0];
}

export const setPublicPath = (bundler: Bundler, path: string) => void Object.assign(bundler, { p: path });

/** webpack fills a named scope only when a package is first wanted from it. */
export function watchShareScopes(bundler: Bundler, onFilled: () => void): void {
  const { I: fillScope } = bundler;
  if (!fillScope) return;
  const watched: typeof fillScope = (...parameters) => {
    const result = fillScope(...parameters);
    onFilled();
    return result;
  };
  Object.assign(bundler, { I: watched });
}
