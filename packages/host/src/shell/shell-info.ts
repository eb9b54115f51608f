export interface ShellInfo {
  readonly version: string | undefined;
  /** The manifest's URL, relative to the page. */
  readonly manifest: string | false;
  readonly allowedOrigins: readonly string[];
  /** Those of them that get the browser's cookies. */
  readonly credentials?: readonly string[];
  /** The version of each shared package. */
  readonly versions: Readonly<Record<string, string>>;
  /** Only in a shell that has a service worker: how much that may store. */
  readonly offline?: { readonly megabytes: number };
  /** Only in a shell that was built as a library. */
  readonly library?: {
    readonly name: string;
    /** The URL of its site's folder, which stands in for the page's. */
    readonly base: string;
    /** Its styles, confined to the elements whose `data-mullion-host` is its name. */
    readonly sheet: CSSStyleSheet;
  };
}

/** `mullion build` replaces this module with the facts of the shell that it builds. */
export const shellInfo: ShellInfo = { version: undefined, manifest: false, allowedOrigins: [], versions: {} };
