import { shellInfo } from '@mullion/host/shell-info';
import { MullionError } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import { diagnose } from '../loader/diagnose.ts';
import { findOtherFormat } from '../loader/examine-script.ts';
import { isAllowed } from '../loader/is-allowed.ts';
import { describeMissingRuntime, runtimeGlobal } from './entries/external-runtime.ts';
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

/** What React and the browsers say when a remote meets a React that it was not made for, with the remedy for each. */
const reactFaults: readonly (readonly [RegExp, code: string, advice: string])[] = [
  [
    /React error #(321|525|527)\b|React error #31\b.*typeof|Invalid hook call|older version of React|Incompatible React versions|null \(reading 'use[A-Z]|null is not an object \(evaluating '[^']*\.use[A-Z]\w*'|property "use[A-Z].* is null|\.H is null|ReactCurrent(Owner|Dispatcher|BatchConfig)/,
    'REQUIRES_UNMET',
    `It has a React of its own, bundled or built in, which React ${shellInfo.versions.react} can't render. Put 'react' and 'react-dom' into its 'shared', or expose a mount function that renders it.`,
  ],
  [
    /["'.]__H\b/,
    'NO_MODULE',
    "It is a component of Preact's, which React can't render. Expose a mount function that renders it with Preact.",
  ],
  [
    /renderType "\w+" did not return|\b(createRoot|findDOMNode|unmountComponentAtNode)\)? is not a function/,
    'REQUIRES_UNMET',
    `It was written for an earlier React, and got the shell's, ${shellInfo.versions.react}. Bundle its own 'react' and 'react-dom', or list them in the import map of the shell's page.`,
  ],
  [
    /\b(getOwner|jsxDEV)\)? is not a function|recentlyCreatedOwnerStacks/,
    'REQUIRES_UNMET',
    "It is a development build, and the shell has React's production build. Build it for production, or open the site through 'mullion dev'.",
  ],
  [
    /useContext\b.* is (null|undefined)/,
    'REQUIRES_UNMET',
    "It reads a React context that nothing provides, such as its old host's router or store. Wrap what it exposes in that provider.",
  ],
  [
    /React error #(31|130)\b/,
    'NO_MODULE',
    'It rendered a value that is no React element or component. Check what it exposes and imports.',
  ],
];

/** Puts cause and remedy in place of such an error. Any other stays as it is. */
export function explainReact(error: unknown): unknown {
  if (error instanceof MullionError && error.code !== 'EVALUATION_FAILED') return error;
  const [, code, advice] = reactFaults.find(([pattern]) => pattern.test(messageOf(error))) ?? [];
  return code && advice ? new MullionError(code, advice, { cause: error }) : error;
}

/** Says in plain words why a foreign remote did not load. Bundlers and runtimes each have their own. */
export async function explainFailure(error: unknown, signal: AbortSignal): Promise<unknown> {
  const message = messageOf(error);
  const refuse = (code: string, text: string) => new MullionError(code, text, { cause: error });
  if (signal.aborted) return error;
  if (/unsafe-eval|(eval|Function)\(\) blocked/.test(message)) return refuse('SOURCE_REFUSED', needsEval);
  if (message.includes(runtimeGlobal)) return describeMissingRuntime(error);
  const format = findOtherFormat(message);
  if (format) return format;
  const bare = /resolve module specifier ["']([^"']+)|specifier [“"']([^”"']+)[”"'] was a bare/.exec(message);
  if (bare)
    return refuse(
      'REQUIRES_UNMET',
      `It imports '${bare[1] ?? bare[2]}'. Bundle that, or list it in a <script type="importmap"> in the shell's page.`,
    );
  const lacking = /Can not get '([^']+)'|Shared module (\S+) doesn't exist/.exec(message);
  if (lacking)
    return refuse(
      'REQUIRES_UNMET',
      `It expects its host to provide '${lacking[1] ?? lacking[2]}', and the page has none that fits. Take 'import: false' out of its 'shared', or have the shell share that version.`,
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
