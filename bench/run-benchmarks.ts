import { chromium } from '@playwright/test';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPrograms } from '../scripts/checks/install-programs.js';
import type { Benchmark } from './define-benchmark.ts';
import { readArguments } from './read-arguments.ts';
import type { Figures } from './report/figures.ts';
import { reportFigures } from './report/report-figures.ts';

export async function runBenchmarks(args: string[]): Promise<void> {
  const all = await findBenchmarks();
  if (args.includes('--help') || args.includes('-h')) return console.log(describeUsage(all));
  const { runs, json, write } = readArguments(args, all);
  await installPrograms(['link']);

  const machine = { cpu: cpus()[0]?.model, cores: cpus().length, node: process.version };
  const hardware = `${machine.cores} × ${machine.cpu}, Node ${machine.node}`;
  console.log(hardware);
  const results: Record<string, object> = {};
  for (const { name, benchmark, flags } of runs) {
    console.log(`\n== ${name}`);
    results[name] = await runOne(name, benchmark, { flags, hardware, write }).catch((error: unknown) => {
      const message = error instanceof Error ? error.message : String(error);
      console.error(`${name} failed: ${message}`);
      process.exitCode = 1;
      return { error: message };
    });
  }
  const isBare = runs.length === 1 && runs[0]?.benchmark.hasBareJson;
  if (json)
    console.log(JSON.stringify(isBare ? Object.values(results)[0] : { formatVersion: 1, machine, results }));
}

async function findBenchmarks() {
  const all = new Map<string, Benchmark>();
  for (const name of readdirSync(import.meta.dirname).sort()) {
    const entry = new URL(`${name}/benchmark.ts`, import.meta.url);
    if (!existsSync(entry)) continue;
    const { benchmark } = (await import(entry.href)) as { benchmark?: Benchmark };
    if (!benchmark) throw new Error(`bench/${name}/benchmark.ts must export 'benchmark', and does not.`);
    all.set(name, benchmark);
  }
  return all;
}

interface RunOptions {
  readonly flags: Record<string, number>;
  readonly hardware: string;
  readonly write: boolean;
}

async function runOne(name: string, benchmark: Benchmark, { flags, hardware, write }: RunOptions) {
  // The configuration looks for a browser as it is imported, and one may only just have been installed.
  const { default: config } = await import('../playwright.config.ts');
  const browser = await chromium.launch(config.use?.launchOptions);
  const tempDir = mkdtempSync(join(tmpdir(), 'mullion-bench-'));
  const report = (figures: Figures) => {
    const conditions = `${hardware}, Chromium ${browser.version()}, load average ${loadavg()[0]?.toFixed(1)}`;
    return reportFigures(name, figures, { conditions, write });
  };
  try {
    console.log(`Chromium ${browser.version()}`);
    return await benchmark.run({ flags, browser, tempDir, log: console.log, report });
  } finally {
    await browser.close();
    rmSync(tempDir, { recursive: true, force: true });
  }
}

function describeUsage(all: ReadonlyMap<string, Benchmark>) {
  const lines = [...all].flatMap(([name, { description, flags = {} }]) => [
    `  ${name.padEnd(18)}${description}`,
    ...Object.entries(flags).map(
      ([key, flag]) => `    ${`--${key} N`.padEnd(16)}${flag.description} (default: ${flag.default})`,
    ),
  ]);
  return `Usage: npm run bench [-- [NAME] [FLAGS] [--json] [--write]]

Runs one benchmark, or all. With --json, the last line holds the figures as JSON.
With --write, they replace those in docs/reference/performance.md.

${lines.join('\n')}

Example:
  npm run bench -- soak --seed 2 --json`;
}
