/** Programs match on `code`; the message is for people. */
export class MullionError extends Error {
  override readonly name = 'MullionError';
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
