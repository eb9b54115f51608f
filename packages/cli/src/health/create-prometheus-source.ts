import * as v from 'valibot';
import { asOneLine } from './as-one-line.ts';
import { fetchJson } from './fetch-json.ts';
import type { HealthSource } from './health-source.ts';
import { metricNames, type ReleaseHealth } from './health.ts';

/** For how long the counts of a monitor that has gone still count. Prometheus keeps them so long by default. */
const memory = '15d';

/** Prometheus leaves out a label that is empty. */
const label = v.pipe(v.optional(v.string(), ''), v.transform(asOneLine));
const sampleSchema = v.object({
  metric: v.object({ module: label, version: label, step: label, message: label, source: label }),
  value: v.tuple([v.number(), v.pipe(v.string(), v.transform(Number), v.safeInteger(), v.minValue(0))]),
});
const schema = v.object({
  status: v.literal('success'),
  data: v.object({ resultType: v.literal('vector'), result: v.array(sampleSchema) }),
});
type Sample = v.InferOutput<typeof sampleSchema>;

const advice = 'Check that Prometheus runs, and that --prometheus names it.';

/**
 * Each monitor's counter at its highest. `increase` would not do: it misses what was counted before the first scrape,
 * it extrapolates, and it counts everything twice if a killed monitor comes back a few reports short.
 */
function highest(metric: string, labels: Record<string, string> = {}) {
  const matchers = Object.entries(labels).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return `max_over_time(${metric}{${matchers.join(',')}}[${memory}])`;
}

function toReleases(browsers: Sample[], failed: Sample[], errors: Sample[]): ReleaseHealth[] {
  const total = (samples: Sample[]) => samples.reduce((sum, { value }) => sum + value[1], 0);
  const keyOf = ({ metric }: Sample) => `${metric.module}\n${metric.version}`;
  const releases = new Map([...browsers, ...failed].map((sample) => [keyOf(sample), sample.metric]));

  return [...releases].map(([key, { module, version }]) => {
    const own = (samples: Sample[]) => samples.filter((sample) => keyOf(sample) === key);
    const [ran, broke] = [own(browsers), own(failed)];
    const steps = [...new Set([...ran, ...broke].map(({ metric }) => metric.step))].map((step) => {
      const isOfStep = ({ metric }: Sample) => metric.step === step;
      return { step, browsers: total(ran.filter(isOfStep)), failed: total(broke.filter(isOfStep)) };
    });
    const all = own(errors);
    // An error that was scraped before its source map could be read has a second series, without a source.
    const located = new Set(all.filter(({ metric }) => metric.source).map(({ metric }) => metric.message));
    const seen = all
      .filter(({ metric }) => metric.source || !located.has(metric.message))
      .map(({ metric, value }) => ({
        message: metric.message,
        source: metric.source || undefined,
        count: value[1],
      }))
      .sort((a, b) => b.count - a.count);
    return { name: module, version, browsers: total(ran), failed: total(broke), steps, errors: seen };
  });
}

/** The sums over all the monitors that a Prometheus scrapes, or has scraped. */
export const createPrometheusSource =
  (server: URL): HealthSource =>
  async (signal, focus) => {
    async function ask(query: string) {
      const path = `api/v1/query?${new URLSearchParams({ query }).toString()}`;
      return (await fetchJson(server, path, schema, { signal, advice })).data.result;
    }
    const ofModule = focus && { module: focus.name };
    const ofStep = focus && { module: focus.name, step: focus.step };
    // In this order, so that a scrape in between adds no browsers without their failures.
    const browsers = await ask(`sum by (module, version, step) (${highest(metricNames.browsers, ofStep)})`);
    const [failed, errors, [up]] = await Promise.all([
      ask(`sum by (module, version, step) (${highest(metricNames.failed, ofStep)})`),
      ask(`sum by (module, version, message, source) (${highest(metricNames.errors, ofModule)})`),
      ask(`max(up and on (job) ${highest(metricNames.browsers, ofStep)})`),
    ]);
    const warning =
      up?.value[1] === 0 ? 'Prometheus reaches no monitor now, so its counts are old.' : undefined;
    return { releases: toReleases(browsers, failed, errors), warning };
  };
