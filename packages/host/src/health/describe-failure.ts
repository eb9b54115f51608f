import { describeError } from '@mullion/infrastructure/hosting';
import type { HealthReport } from '@mullion/manifest';
import { healthLimits } from '@mullion/manifest/internal';
import { readStack } from '../platform/read-stack.ts';

const script = /^[^?#]*\.m?js(?=$|[?#])/;

function decode(text: string) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** An error as a monitor may know it: with no query, and nothing of the page's address. */
export function describeFailure(
  phase: string,
  cause: unknown,
  page: Pick<Location, 'origin' | 'pathname' | 'search' | 'hash'>,
): NonNullable<HealthReport['error']> {
  let message = describeError(cause).replace(/(?:http|ws)s?:\/\/[^\s"`)]*[^\s'"`)]/g, (url) =>
    url.startsWith(page.origin) && !script.test(url)
      ? '[address]'
      : url.replace(/[?#].*|(?<=:\/\/)[^/?#]*@/g, ''),
  );
  // A router's message may have the route decoded, and without the `#` that it follows.
  const parts = [page.search, page.hash.replace(/^#(?=\/)/, ''), page.pathname];
  for (const part of [...parts, ...parts.map(decode)].filter(({ length }) => length > 1))
    message = message.replaceAll(part, '[address]');
  message = message.replace(/(?<=\S)\?[\w%.[\]-]+=[^\s'"`)]*/g, '');

  // The host wraps what a script throws as it is evaluated. A script that lies in the page has the page's address.
  const frames = [(cause as Error | undefined)?.cause, cause].flatMap((error) =>
    readStack(error, true).flatMap((frame) => {
      const [, url = '', place] = /^(.*)(:\d+:\d+)$/.exec(frame) ?? [];
      const [file] = script.exec(url) ?? [];
      return file && file !== page.origin + page.pathname ? `at ${file}${place}` : [];
    }),
  );
  // eslint-disable-next-line no-restricted-syntax -- This is a limit, and no error's stack.
  const longest = healthLimits.stack;
  const stack = frames.join('\n');
  return {
    phase,
    message: message.slice(0, healthLimits.message),
    stack: stack.length > longest ? stack.slice(0, stack.lastIndexOf('\n', longest)) : stack,
  };
}
