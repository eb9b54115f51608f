export interface ShellInfo {
  readonly version: string | undefined;
  /** The manifest's URL, relative to the page. */
  readonly manifest: string | false;
  readonly allowedOrigins: readonly string[];
  /** The version of each shared package. */
  readonly versions: Readonly<Record<string, string>>;
}

/** `mullion build` replaces this module with the facts of the shell that it builds. */
export const shellInfo: ShellInfo = { version: undefined, manifest: false, allowedOrigins: [], versions: {} };
