/**
 * The parameters of a navigation to `scientific` that put an expression in its field. Write it with ASCII digits,
 * `.` as the decimal mark and no separators.
 */
export function handOver(expression: string) {
  // An object stays out of the URL, where Back or a reload would hand it over again.
  return { handOver: { expression } };
}
