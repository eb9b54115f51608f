export const describeFailure = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
