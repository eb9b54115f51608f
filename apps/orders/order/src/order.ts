export type Field = 'deliveryDate' | 'quantity' | 'price' | 'shipping';

/** Each field is kept as it was typed, so that a half-finished entry is never lost or rewritten. */
export type Order = { readonly name: string } & Readonly<Record<Field, string>>;
