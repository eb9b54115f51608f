import { InvalidArgumentError } from 'commander';

export function parseNumber(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number, 0 or more.');
}

/** An unset variable of a shell must not switch a guard off, or choose a release. */
export function parseText(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('It must not be empty.');
}

export function parseUrl(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('It must be a URL, such as http://127.0.0.1:9464.');
}

const units: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** In milliseconds. */
export function parseDuration(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)(ms|[smhd])$/.exec(text === '0' ? '0s' : text) ?? [];
  if (units[unit]) return Number(amount) * units[unit];
  throw new InvalidArgumentError('It must be a number with a unit, such as 30s, 10m, 6h or 2d.');
}

/** A last step of 100 is the promotion, which comes anyway. */
export function parseSteps(text: string): number[] {
  const steps = text.split(',').map((step) => Number(/^\s*(\d+(?:\.\d+)?)%?\s*$/.exec(step)?.[1]));
  if (steps.length > 1 && steps.at(-1) === 100) steps.pop();
  if (steps.every((step, index) => step > (steps[index - 1] ?? 0) && step < 100)) return steps;
  throw new InvalidArgumentError('It must be rising percentages between 0 and 100, such as 5,25,50.');
}

export function parseTolerance(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) < 100) return Number(text);
  throw new InvalidArgumentError('It must be a number of percentage points between 0 and 100.');
}
