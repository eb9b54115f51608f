import { MullionError } from '@mullion/infrastructure';
import type { Release } from '@mullion/manifest';
import { diagnose } from '../loader/diagnose.ts';
import { credentialsOf } from '../loader/is-allowed.ts';

type Assets = Record<'js' | 'css', Partial<Record<'sync' | 'async', readonly string[]>> | undefined>;

/** As much of an `mf-manifest.json` as is needed beside the runtime. */
export interface FederationManifest {
  readonly name?: string;
  readonly metaData: {
    readonly publicPath?: string;
    readonly getPublicPath?: string;
    readonly remoteEntry: { readonly name: string; readonly path?: string };
  };
  readonly exposes: readonly { readonly path?: string; readonly assets?: Assets }[];
  readonly shared: readonly { readonly name: string; readonly version?: string; readonly assets?: Assets }[];
  /** What `mullion publish` or `mullion build` has added. */
  readonly mullion?: {
    /** Only of a container that `mullion build` has made. */
    readonly release?: Release;
    readonly expose?: string;
    /** The hash of each script and stylesheet, by its path. */
    readonly files?: Readonly<Record<string, string>>;
  };
}

export async function readFederationManifest(
  url: string,
  integrity: string | undefined,
  signal: AbortSignal,
) {
  const read = async () => {
    const cache = integrity ? 'default' : 'no-cache';
    const response = await fetch(url, { cache, integrity, signal, credentials: credentialsOf(url) });
    if (!response.ok) throw new Error(response.statusText);
    return Object(await response.json()) as Partial<FederationManifest>;
  };
  // The diagnosis replaces a bad copy in the browser's cache, so a second reading may succeed.
  const manifest = await read().catch(async () => {
    const problem = await diagnose(url, integrity, signal);
    if (problem) throw problem;
    return read().catch((cause) =>
      Promise.reject(new MullionError('NO_MODULE', `${url} is not JSON.`, { cause })),
    );
  });
  const { name, metaData, exposes, shared } = manifest;
  if (!metaData?.remoteEntry?.name)
    throw new MullionError('NO_MODULE', `${url} is no manifest of Module Federation, or names no entry.`);

  // The runtime insists on fields that a manifest from an older plugin may lack.
  const defaults = {
    globalName: name,
    buildInfo: {},
    ...(metaData.getPublicPath ? {} : { publicPath: 'auto' }),
  };
  const list = <T>(value: readonly T[] | undefined) =>
    Array.isArray(value) ? (value as T[]).filter(Boolean) : [];
  return {
    ...manifest,
    metaData: { ...defaults, ...metaData },
    exposes: list(exposes),
    shared: list(shared),
  };
}

/** The URLs of the files that belong to what a build exposes, and to no package that it shares. */
export function listExposedFiles({ exposes, shared }: FederationManifest, folder: string): Set<string> {
  const list = (parts: readonly { readonly assets?: Assets }[]) =>
    parts
      .flatMap(({ assets }) => [assets?.js, assets?.css])
      .flatMap((paths) => [paths?.sync ?? [], paths?.async ?? []].flat())
      .flatMap((path) => (URL.canParse(path, folder) ? new URL(path, folder).href : []));
  const ofPackages = new Set(list(shared));
  return new Set(list(exposes).filter((url) => !ofPackages.has(url)));
}
