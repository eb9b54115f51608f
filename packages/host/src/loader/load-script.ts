import { MullionError } from '@mullion/infrastructure';
import { describeError } from '@mullion/infrastructure/hosting';
import { deleteGlobal } from '../platform/delete-global.ts';
import { diagnose } from './diagnose.ts';
import { crossOriginOf } from './is-allowed.ts';
import type { Announcement, Container } from './remote.ts';

const retryDelays = [200, 600];

export interface LoadedScript {
  readonly announcement?: Announcement;
  readonly container?: Container;
}

interface ScriptSource {
  readonly url: string;
  readonly integrity?: string;
  /** The container's global name, unless the script announces it. */
  readonly container?: string;
}

export const describeThrow = (cause: unknown) =>
  new MullionError('EVALUATION_FAILED', `Its script threw an error: ${describeError(cause)}`, { cause });

/** Runs a remote's entry script, trying again briefly while its server fails. */
export async function loadScript(source: ScriptSource, signal: AbortSignal): Promise<LoadedScript> {
  for (let attempt = 0; ; attempt++) {
    const outcome = await runScript(source);
    if (outcome && !('thrown' in outcome)) return outcome;
    signal.throwIfAborted();

    // A page of HTML that is run as a script throws too, so unless a hash rules that out the diagnosis goes first.
    const problem =
      outcome && source.integrity
        ? undefined
        : await diagnose(source.url, source.integrity, signal, outcome?.thrown);
    if (problem && problem.code !== 'FETCH_FAILED') throw problem;
    if (outcome) throw describeThrow(outcome.thrown);
    const delay = retryDelays[attempt];
    if (delay === undefined) {
      throw (
        problem ?? new MullionError('FETCH_FAILED', `The browser refused to run ${source.url} as a script.`)
      );
    }
    await new Promise((resolve) => setTimeout(resolve, delay));
    signal.throwIfAborted();
  }
}

/** The remote's entry script whose evaluation raised an error, if it was one. */
export function findThrowingScript({ filename }: ErrorEvent): HTMLScriptElement | undefined {
  const scripts = [...document.querySelectorAll<HTMLScriptElement>('script[data-mullion-entry]')];
  return (
    scripts.find((script) => script === document.currentScript) ?? scripts.find(({ src }) => src === filename)
  );
}

/** Resolves with nothing if the browser did not run the script. */
function runScript({ url, integrity = '', container: name }: ScriptSource) {
  return new Promise<LoadedScript | { thrown: unknown } | undefined>((resolve) => {
    const script: HTMLScriptElement & { mullion?: Announcement } = document.createElement('script');
    const crossOrigin = crossOriginOf(url);
    let failure: { thrown: unknown } | undefined;

    function onError(event: ErrorEvent) {
      if (findThrowingScript(event) !== script) return;
      event.preventDefault();
      failure = { thrown: event.error ?? event.message };
    }

    function finish(event: Event) {
      removeEventListener('error', onError);
      script.remove();
      const announcement = script.mullion;
      const global = announcement?.container ?? name ?? '';
      const container = Reflect.get(self, global) as Container | undefined;
      if (announcement) {
        deleteGlobal(global);
        announcement.crossOrigin = crossOrigin;
      }
      resolve(event.type === 'load' ? (failure ?? { announcement, container }) : undefined);
    }

    addEventListener('error', onError);
    Object.assign(script, { crossOrigin, integrity, src: url, onload: finish, onerror: finish });
    script.dataset.mullionEntry = '';
    document.head.append(script);
  });
}
