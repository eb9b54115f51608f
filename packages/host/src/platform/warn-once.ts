/** An assumption about the page fails for every host in it, and at every call. */
const given = new Set<string>();

/** Says that a patch or a read does not work in this page, where nothing else would show it. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`[mullion] ${message}`);
}
