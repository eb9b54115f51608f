import { shellInfo } from '@mullion/host/shell-info';
import { MullionError } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import { diagnose } from '../loader/diagnose.ts';
import { findOtherFormat } from '../loader/examine-script.ts';
import { isAllowed } from '../loader/is-allowed.ts';
import { findBuildOf } from './page/builds.ts';

const needsEval =
  "It runs text as code, which the page's Content-Security-Policy forbids. Build it with publicPath 'auto' in place of " +
  "'getPublicPath', and without an 'eval' devtool; or add 'unsafe-eval' to script-src in the shell's \"csp\".";

/** Trying would be a violation, so the policy is read where that is possible. */
export function assertEvalAllowed(): void {
  const { content = '' } =
    document.querySelector<HTMLMetaElement>('meta[http-equiv=Content-Security-Policy i]') ?? {};
  const sources = /script-src ([^;]*)/.exec(content)?.[1];
  if (sources !== undefined && !sources.includes("'unsafe-eval'"))
    throw new MullionError('SOURCE_REFUSED', needsEval);
}

const messageOf = (error: unknown) =>
  describeError(error instanceof MullionError ? (error.cause ?? error) : error);

/** Its own `react-dom/client` refuses any React but that of its exact version. */
export const isVersionClash = (error: unknown) =>
  /React error #527\b|Incompatible React versions/.test(messageOf(error));

/** What React and the browsers say when code of one React meets another. */
const twoReacts =
  /React error #(321|525|527)\b|React error #31\b.*typeof|Invalid hook call|older version of React|Incompatible React versions|null.*\buse[A-Z]|\buse[A-Z]\w*.*\bnull|\.H is null|ReactCurrent(Owner|Dispatcher|BatchConfig)/;

/** Puts cause and remedy in place of an error that comes of a second React. Any other stays as it is. */
export function explainReact(error: unknown): unknown {
  if (error instanceof MullionError && error.code !== 'EVALUATION_FAILED') return error;
  const message = messageOf(error);
  if (twoReacts.test(message)) {
    const advice = `It has a React of its own, bundled or built in, which React ${shellInfo.versions.react} can't render. Put 'react' and 'react-dom' into its 'shared', or expose a mount function that renders it.`;
    return new MullionError('REQUIRES_UNMET', advice, { cause: error });
  }
  if (!/React error #(31|130)\b/.test(message)) return error;
  const advice =
    'It rendered a value that is no React element or component. Check what it exposes and imports.';
  return new MullionError('NO_MODULE', advice, { cause: error });
}

/** Says in plain words why a foreign remote did not load. Bundlers and runtimes each have their own. */
export async function explainFailure(error: unknown, signal: AbortSignal): Promise<unknown> {
  const message = messageOf(error);
  const refuse = (code: string, text: string) => new MullionError(code, text, { cause: error });
  if (signal.aborted) return error;
  if (/unsafe-eval|(eval|Function)\(\) blocked/.test(message)) return refuse('SOURCE_REFUSED', needsEval);
  const format = findOtherFormat(message);
  if (format) return format;
  const bare = /resolve module specifier ["']([^"']+)|specifier [“"']([^”"']+)[”"'] was a bare/.exec(message);
  if (bare)
    return refuse(
      'REQUIRES_UNMET',
      `It imports '${bare[1] ?? bare[2]}'. Bundle that, or list it in a <script type="importmap"> in the shell's page.`,
    );
  const explained = explainReact(error);
  if (explained instanceof MullionError) return explained;

  const isMissing =
    /Loading (CSS )?(chunk|script)|dynamically imported|Unable to preload|RUNTIME-00[38]|Error loading/.test(
      message,
    );
  const url =
    isMissing &&
    ((error as { request?: string }).request ??
      /https?:\/\/(?!module-federation\.io)[^\s"',)]+/.exec(message)?.[0]);
  if (url && URL.canParse(url) && !isAllowed(new URL(url)))
    return refuse('SOURCE_REFUSED', `It needs ${url}, and the shell does not allow that origin.`);
  const problem = url && (await diagnose(url, findBuildOf(url)?.hashes?.get(url), signal));
  if (problem) return refuse(problem.code, problem.message);
  return isMissing
    ? refuse('FETCH_FAILED', `One of its files did not arrive: ${message}`)
    : refuse('EVALUATION_FAILED', `Its script threw an error: ${message}`);
}
