import * as v from 'valibot';
import { CliError } from '../cli-error.ts';

/** Parses a value, or fails naming each field that is wrong, with its value and its schema's message. */
export function check<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  label: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortPipeEarly: true });
  if (result.success) return result.output;

  const problems = result.issues.map((issue) => {
    const field = [label, v.getDotPath(issue)].filter(Boolean).join('.');
    if (issue.expected === 'never') return `${field} is not a known field. ${issue.message}`;
    if (issue.input === undefined) return `${field} is missing. Add it.`;
    return `${field} is ${JSON.stringify(issue.input)}, but must be ${issue.message}.`;
  });
  throw new CliError('INVALID_SETTING', problems.join('\n'));
}
