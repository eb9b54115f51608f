import * as v from 'valibot';
import { asOneLine } from './as-one-line.ts';
import { fetchJson } from './fetch-json.ts';
import type { HealthSource } from './health-source.ts';

const text = v.pipe(v.string(), v.transform(asOneLine));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const counts = { browsers: count, failed: count };

const schema = v.object({
  formatVersion: v.literal(1),
  uptime: v.optional(count),
  releases: v.array(
    v.object({
      name: text,
      version: text,
      ...counts,
      steps: v.array(v.object({ step: text, ...counts })),
      errors: v.array(v.object({ message: text, source: v.optional(text), count })),
    }),
  ),
});

const advice = 'Check that the monitor runs, and that --monitor names its admin port.';

export const createMonitorSource =
  (admin: URL): HealthSource =>
  (signal) =>
    fetchJson(admin, 'health.json', schema, { signal, advice });
