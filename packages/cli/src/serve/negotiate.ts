export type Encoding = 'br' | 'gzip';

/** The weight of each name in an Accept or Accept-Encoding header. */
function readWeights(header: string): Map<string, number> {
  return new Map(
    header
      .toLowerCase()
      .split(',')
      .map((item) => {
        const [name = '', ...parameters] = item.split(';').map((part) => part.trim());
        const weight = parameters
          .map((parameter) => /^q\s*=\s*(.*)/.exec(parameter)?.[1])
          .find((text) => text !== undefined);
        return [name, Number(weight ?? 1) || 0];
      }),
  );
}

/** The encoding that an Accept-Encoding header weighs highest, or nothing if it refuses all. Brotli wins a tie. */
export function chooseEncoding(header = '', isCompressible = true): Encoding | 'identity' | undefined {
  const weights = readWeights(header);
  // No encoding is acceptable unless the header says otherwise, but it is then the last choice.
  const weightOf = (name: string) =>
    weights.get(name) ?? weights.get('*') ?? (name === 'identity' ? Number.MIN_VALUE : 0);
  if (!isCompressible && weightOf('identity') > 0) return 'identity';
  return (['br', 'gzip', 'identity'] as const)
    .filter((name) => weightOf(name) > 0)
    .sort((a, b) => weightOf(b) - weightOf(a))[0];
}

/** Whether an Accept header asks for HTML by name, as a navigation's does. */
export const wantsHtml = (header: string | null | undefined): boolean =>
  (readWeights(header ?? '').get('text/html') ?? 0) > 0;
