/** A control on a screen. It is never changed: an edit makes new controls along its path to the root. */
export interface Control {
  /** Unique in its screen while the screen is open. It is not saved. */
  readonly id: string;
  /** The name of its control type, and of its XML element. */
  readonly type: string;
  /** Its XML attributes. One that is absent has its type's default; one that no type knows is kept. */
  readonly properties: Readonly<Record<string, string>>;
  readonly children: readonly Control[];
}

/** The type of every screen's root, whose properties are `title`, `banner` and `status`. */
export const rootType = 'MainScreen';

/** What a screen may hold, when it is imported and when it is edited alike. */
export const screenLimits = { controls: 10_000, depth: 64 };

export function createControl(
  type: string,
  properties: Control['properties'] = {},
  children: Control['children'] = [],
): Control {
  return { id: crypto.getRandomValues(new Uint32Array(2)).join('-'), type, properties, children };
}
