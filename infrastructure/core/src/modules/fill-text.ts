export type TextValues = Readonly<Record<string, string>>;

/** Puts each value in the place of its `{name}`. Braces in a value, and names without one, stay as they are. */
export const fillText = (text: string, values: TextValues = {}) =>
  text.replace(/{(\w+)}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] as string) : whole,
  );
