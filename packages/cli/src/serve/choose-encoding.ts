export type Encoding = 'br' | 'gzip';

/** The encoding that an Accept-Encoding header weighs highest; brotli wins a tie. */
export function chooseEncoding(header = ''): Encoding | undefined {
  const weights = new Map(
    header
      .toLowerCase()
      .split(',')
      .map((item) => {
        const [name = '', weight = '1'] = item.split(/;\s*q=/);
        return [name.trim(), Number(weight)];
      }),
  );
  const weightOf = (encoding: Encoding) => weights.get(encoding) ?? weights.get('*') ?? 0;
  return (['br', 'gzip'] as const)
    .filter((encoding) => weightOf(encoding) > 0)
    .sort((a, b) => weightOf(b) - weightOf(a))[0];
}
