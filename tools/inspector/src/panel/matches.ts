/** Whether every word of a filter occurs in some field, in any case. */
export function matches(filter: string, ...fields: (string | undefined)[]): boolean {
  const text = fields.join(' ').toLowerCase();
  return filter
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}
