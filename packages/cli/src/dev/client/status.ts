/** What the server tells each page: whole, on connecting and at every change. */
export interface Status {
  /** Changes when the page must reload. */
  readonly page: string;
  /** Changes when the manifest must be read again. The manifest carries it too. */
  readonly stamp: string;
  /** The newest version of each local module. */
  readonly versions: Readonly<Record<string, string>>;
  readonly problems: readonly Problem[];
}

export interface Problem {
  readonly title: string;
  readonly text: string;
}
