declare const payloadType: unique symbol;

/** The part of Standard Schema that an event needs; valibot, zod and arktype all have it. */
export interface PayloadSchema {
  readonly '~standard': {
    validate(
      value: unknown,
    ): { readonly issues?: readonly { readonly message: string }[] } | Promise<unknown>;
  };
}

export interface EventOptions {
  /** How many of the latest payloads a late subscriber gets; `true` means one. */
  readonly retain?: number | boolean;
  /** A synchronous validator. A payload that fails it is refused and reported against the publisher. */
  readonly schema?: PayloadSchema;
}

export interface EventToken<T = void> extends EventOptions {
  /** Match on this: each remote may bundle its own copy of the token object. */
  readonly id: string;
  /** Never set; carries the payload's type. */
  readonly [payloadType]?: T;
}

/* @__NO_SIDE_EFFECTS__ */
export function defineEvent<T = void>(id: string, options?: EventOptions): EventToken<T> {
  return { id, ...options };
}
