import type { HealthReport } from '@mullion/manifest';
import { healthLimits } from '@mullion/manifest/internal';
import * as v from 'valibot';
import { stripQueries } from './strip-queries.ts';

const messageSchema = v.object({
  formatVersion: v.literal(1),
  reports: v.array(
    v.object({
      module: v.string(),
      version: v.string(),
      step: v.string(),
      kind: v.picklist(['ran', 'failed']),
      error: v.optional(v.object({ phase: v.string(), message: v.string(), stack: v.string() })),
    }),
  ),
});

/** What could steer a terminal, or turn the text around it. */
const controls = /[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069]/gu;

const clean = (text: string, limit: number) =>
  stripQueries(text.slice(0, limit)).replace(controls, ' ').toWellFormed();
const cleanLine = (text: string, limit: number) => clean(text, limit).replaceAll('\n', ' ');

/** A text that is too long is cut, as dropping its report would hide a failure. */
function cleanReport({ module, version, step, kind, error }: HealthReport): HealthReport {
  const report = { module, version, step, kind };
  if (!error || kind === 'ran') return report;
  return {
    ...report,
    error: {
      phase: cleanLine(error.phase, 30),
      message: cleanLine(error.message, healthLimits.message),
      stack: clean(error.stack, healthLimits.stack),
    },
  };
}

/** The reports in a request's body, fit to be stored, or the reason to drop it. */
export function parseMessage(body: string): HealthReport[] | 'malformed' | 'oversized' {
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    return 'malformed';
  }
  const { success, output } = v.safeParse(messageSchema, json, { abortEarly: true });
  if (!success || output.reports.length === 0) return 'malformed';
  return output.reports.length > healthLimits.reports ? 'oversized' : output.reports.map(cleanReport);
}
