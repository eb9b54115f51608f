/** The id of the Scientific tab in `mathRegion`. A site need not have it. */
export const scientificTab = 'scientific';

/**
 * The parameters of a navigation to `scientificTab` that put an expression in its field. Write it with ASCII digits,
 * `.` as the decimal mark and no separators.
 */
export function handOver(expression: string) {
  // An object stays out of the URL, where Back or a reload would hand it over again.
  return { handOver: { expression } };
}
