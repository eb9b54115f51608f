declare const serviceType: unique symbol;
declare const itemType: unique symbol;

export interface ServiceToken<T> {
  /** Match on this: each remote may bundle its own copy of the token object. */
  readonly id: string;
  /** Never set; carries the service's type. */
  readonly [serviceType]?: T;
}

/** Names a list to which any module may contribute. */
export interface CollectionToken<T> {
  readonly id: string;
  /** Never set; carries the items' type. */
  readonly [itemType]?: T;
}

/* @__NO_SIDE_EFFECTS__ */
export function defineService<T>(id: string): ServiceToken<T> {
  return { id };
}

/* @__NO_SIDE_EFFECTS__ */
export function defineCollection<T>(id: string): CollectionToken<T> {
  return { id };
}
