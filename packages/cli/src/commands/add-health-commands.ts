import { Option, type Command } from 'commander';
import { CliError } from '../cli-error.ts';
import type { HealthSource } from '../health/health-source.ts';
import type { RolloutListener, RolloutOptions } from '../rollout/roll-out.ts';
import { openStorage } from '../storage/open-storage.ts';
import { findActor } from './find-actor.ts';
import { formatHealth } from './format-health.ts';
import { parseDuration, parseSteps, parseText, parseTolerance, parseUrl } from './parse-flags.ts';
import { printable, printReport } from './print-report.ts';
import { despiteFreeze } from './site-command.ts';

interface SourceOptions {
  readonly monitor?: URL;
  readonly prometheus?: URL;
  readonly json?: boolean;
}

async function openSource({ monitor, prometheus }: SourceOptions): Promise<HealthSource> {
  if (monitor) return (await import('../health/create-monitor-source.ts')).createMonitorSource(monitor);
  if (prometheus)
    return (await import('../health/create-prometheus-source.ts')).createPrometheusSource(prometheus);
  throw new CliError('INVALID_USAGE', 'Say where the counts are, with --monitor or --prometheus.');
}

/** Lines for a CI log, on stderr. A wait is told when it begins, and then once a minute. */
function createListener(): RolloutListener {
  let [lastKind, lastTime] = ['', 0];
  function say(text: string) {
    [lastKind, lastTime] = [kindOf(text), performance.now()];
    console.error(`${new Date().toISOString().slice(11, 19)} ${printable(text)}`);
  }
  const kindOf = (text: string) => text.replace(/[\d.()% ]/g, '');
  return {
    onChange: say,
    onWait(reason) {
      if (kindOf(reason) !== lastKind || performance.now() - lastTime > 60_000) say(reason);
    },
  };
}

const withDefault = <T>(flags: string, description: string, parse: (text: string) => T, text: string) =>
  new Option(flags, description).argParser(parse).default(parse(text), text);

export function addHealthCommands(program: Command): void {
  const add = (usage: string, description: string, example: string) =>
    program
      .command(usage)
      .description(description)
      .option('--monitor <url>', "the monitor's admin URL", parseUrl)
      .addOption(
        new Option('--prometheus <url>', 'a Prometheus that scrapes the monitors, in place of --monitor')
          .argParser(parseUrl)
          .conflicts('monitor'),
      )
      .option('--json', 'print the result as JSON')
      .addHelpText('after', `\nExample:\n  mullion ${example}`);

  add(
    'health',
    'show in how many browsers each release has run and failed, and its errors',
    'health --monitor http://127.0.0.1:9464',
  ).action(async (options: SourceOptions) => {
    const readHealth = await openSource(options);
    const { releases, warning } = await readHealth(AbortSignal.timeout(30_000));
    const warnings = warning ? [warning] : [];
    printReport({ message: formatHealth({ releases }), warnings }, options, { releases, warnings });
  });

  add(
    'rollout <name>',
    "raise a module's canary by steps and promote it, or take it back if it fails in more browsers",
    'rollout orders --site ./site --monitor http://127.0.0.1:9464 --steps 10,50',
  )
    .requiredOption('--site <site>', 'the site: a folder, or s3://bucket/prefix')
    .addOption(withDefault('--steps <percents>', 'the percentages to go through', parseSteps, '5,25,50'))
    .addOption(withDefault('--min-time <time>', 'stay at each step at least so long', parseDuration, '10m'))
    .addOption(withDefault('--max-time <time>', 'end undecided after so long in all', parseDuration, '6h'))
    .addOption(
      withDefault(
        '--tolerance <points>',
        'go on once it is shown not to be worse by so many percentage points',
        parseTolerance,
        '1',
      ),
    )
    .option('--expect <version>', 'refuse unless the canary has this version', parseText)
    .option('--dry-run', 'only look once, and show what would be done')
    .option('--by <name>', "who history names (default: the CI's actor, or else the user)")
    .option('--note <text>', 'a remark for history')
    .addOption(despiteFreeze())
    .action(async (name: string, given: SourceOptions & RolloutOptions & { site: string }) => {
      const { rollOut } = await import('../rollout/roll-out.ts');
      const [readHealth, storage] = [await openSource(given), await openStorage(given.site)];
      const options = { ...given, by: given.by || findActor() };
      const result = await rollOut(storage, name, readHealth, options, createListener());
      printReport(result, options);
      if (result.outcome !== 'promoted') process.exitCode = 1;
    });
}
