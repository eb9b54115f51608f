interface Report {
  readonly message: string;
  readonly warnings: readonly string[];
}

/** Text from a manifest or a module must not steer the terminal. */
export const printable = (text: string) => text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD');

/** Prints a command's result for a person, or `data` for a program. */
export function printReport(
  report: Report,
  { json }: { readonly json?: boolean },
  data: object = report,
): void {
  if (json) return console.log(JSON.stringify({ formatVersion: 1, ...data }, null, 2));
  for (const warning of report.warnings) console.warn(`Warning: ${printable(warning)}`);
  if (report.message) console.log(printable(report.message));
}
