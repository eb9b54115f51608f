// A production page has no back door, so verification lists one more module, which hands out its context.
export const probeName = 'mullion-verifier';

export const probeScript = `
document.currentScript.mullion = { format: 1, container: 'mullionVerifier', requires: {}, shares: [], chunks: {}, styles: [] };
self.mullionVerifier = {
  init() {},
  get: async () => () => ({
    activate(context) {
      const reports = [];
      context.diagnostics.subscribe(({ report }) => report?.level === 'error' && reports.push(report));
      context.whenLive(() => (self.mullionProbe = { context, reports }));
    },
  }),
};
`;

/** What the script leaves in the page: the part of a module's public context that verification uses. */
export interface Probe {
  readonly reports: readonly { readonly module?: string; readonly message: string }[];
  readonly context: {
    readonly modules: {
      list(): { readonly name: string; readonly error?: Error }[];
      load(name: string): Promise<void>;
    };
    readonly diagnostics: { services(): { readonly id: string; readonly module: string }[] };
    readonly regions: {
      has(region: string): boolean;
      get(region: string): {
        views(): readonly { readonly id: string; readonly key: string; readonly module: string }[];
      };
      navigate(
        region: string,
        target: string,
      ): Promise<{ readonly success: boolean; readonly error?: unknown }>;
    };
  };
}
