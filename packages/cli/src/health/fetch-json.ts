import { unescape } from 'node:querystring';
import * as v from 'valibot';
import { CliError } from '../cli-error.ts';
import { readBody } from '../storage/create-web-storage.ts';
import { asOneLine } from './as-one-line.ts';

const mostBytes = 64 * 2 ** 20;

/** Gets JSON from a path under `base`, whose user and password go into a header and into no message. */
export async function fetchJson<Schema extends v.GenericSchema>(
  base: URL,
  path: string,
  schema: Schema,
  { signal, advice }: { readonly signal: AbortSignal; readonly advice: string },
): Promise<v.InferOutput<Schema>> {
  const url = new URL(base.origin + base.pathname.replace(/\/?$/, '/') + path);
  const fail = (why: string) =>
    new CliError(
      'HEALTH_UNREADABLE',
      `Cannot read ${url.origin}${url.pathname} (${asOneLine(why)}). ${advice}`,
    );
  const login = Buffer.from(unescape(`${base.username}:${base.password}`)).toString('base64');
  const headers = base.username || base.password ? { Authorization: `Basic ${login}` } : undefined;

  const response = await fetch(url, { headers, signal }).catch(({ cause, message }: Error) => {
    throw fail(signal.aborted ? 'no answer in time' : (cause as Error | undefined)?.message || message);
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw fail(`status ${response.status}`);
  }
  const body = await readBody(url, response, mostBytes).catch(() => {
    throw fail('the answer broke off, or is too large');
  });
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), body?.bytes.toString(), {
    abortEarly: true,
  });
  if (result.success) return result.output;
  const field = v.getDotPath(result.issues[0]);
  throw fail(field ? `its '${field}' is missing or wrong` : 'the answer is no JSON object');
}
