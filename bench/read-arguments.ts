import { parseArgs } from 'node:util';
import type { Benchmark } from './define-benchmark.ts';

/** Which benchmarks to run, and with what. A flag goes to each of them that declares it. */
export function readArguments(args: string[], all: ReadonlyMap<string, Benchmark>) {
  const name = args[0]?.startsWith('-') ? undefined : args[0];
  const chosen = [...all].filter(([other]) => name === undefined || other === name);
  if (name !== undefined && chosen.length === 0)
    throw new Error(`There is no benchmark '${name}'. Choose from: ${[...all.keys()].join(', ')}.`);

  const declared = chosen.flatMap(([, { flags = {} }]) => Object.keys(flags));
  const values: Record<string, string | boolean | undefined> = parseArgs({
    args: args.slice(name === undefined ? 0 : 1),
    options: {
      ...Object.fromEntries(declared.map((flag) => [flag, { type: 'string' } as const])),
      json: { type: 'boolean' },
      write: { type: 'boolean' },
    },
  }).values;

  const runs = chosen.map(([name, benchmark]) => {
    const flags = Object.entries(benchmark.flags ?? {}).map(([flag, { default: usual, least = 1 }]) => {
      const text = String(values[flag] ?? usual);
      if (/^\d{1,15}$/.test(text) && Number(text) >= least) return [flag, Number(text)] as const;
      throw new Error(`--${flag} takes a whole number from ${least} up, and '${text}' is not one.`);
    });
    return { name, benchmark, flags: Object.fromEntries(flags) };
  });
  return { runs, json: values.json === true, write: values.write === true };
}
