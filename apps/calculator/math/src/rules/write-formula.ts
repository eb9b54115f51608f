export function writeFormula(one: bigint, symbol: string, two: bigint, total: bigint): string {
  return `${one} ${symbol} ${two < 0n ? `(${two})` : two} = ${total}`;
}
