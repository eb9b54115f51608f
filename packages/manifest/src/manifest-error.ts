/** A manifest that can't be used at all. */
export class ManifestError extends Error {
  override readonly name = 'ManifestError';
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
