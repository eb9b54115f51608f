import { moduleNameSchema, versionSchema } from '@mullion/manifest/internal';
import * as v from 'valibot';
import { CliError } from '../cli-error.ts';
import { check } from '../project/check.ts';
import { viewPathSchema } from '../project/settings-schemas.ts';
import { containerFile, describeContainer } from './describe-container.ts';
import { integritiesOf, integrityOf } from './integrity-of.ts';
import type { Built, Files } from './release-record.ts';

export const federationManifest = 'mf-manifest.json';

/** What a build of another bundler does not say of itself. */
export interface ForeignOptions {
  readonly name?: string;
  /** The version. */
  readonly release?: string;
  /** Where to show it. A Mullion module needs none. */
  readonly region?: string;
  readonly title?: string;
  /** The id of its view. The default is its name. */
  readonly view?: string;
  /** The path that its view owns, and its place among the others. The defaults are the live release's. */
  readonly path?: string;
  readonly order?: number;
  /** Which of the things that it exposes to show. */
  readonly expose?: string;
  /** The global name of its `remoteEntry.js`, if it has no `mf-manifest.json`. */
  readonly container?: string;
}

const text = v.string('text');
const object = <T extends v.ObjectEntries>(entries: T) => v.looseObject(entries, 'an object');
const listed = v.optional(object({ sync: v.optional(v.array(text, 'a list')) }));
const manifestSchema = object({
  metaData: object({
    buildInfo: v.optional(object({ buildName: v.optional(text) })),
    publicPath: v.optional(text),
    getPublicPath: v.optional(text),
    remoteEntry: object({ name: text, path: v.optional(text), type: v.optional(text) }),
  }),
  exposes: v.array(object({ path: text, assets: v.optional(object({ js: listed, css: listed })) }), 'a list'),
});
type FederationManifest = v.InferOutput<typeof manifestSchema>;

/** Makes a release of the files that another bundler has built. They stay as they are, but for their manifest. */
export function readForeignBuild(label: string, given: Files, options: ForeignOptions): Built {
  const { name, release: version, region, title = name, view = name, path, order } = options;
  if (name === undefined || version === undefined) {
    throw new CliError(
      'NAME_NEEDED',
      `'${label}' was not built by mullion, so say what it is: --name NAME --release VERSION --region REGION.`,
    );
  }
  const filled = v.optional(v.pipe(text, v.nonEmpty('text that is not empty')));
  const flags = {
    '--name': moduleNameSchema,
    '--release': versionSchema,
    '--region': filled,
    '--title': filled,
    '--view': filled,
    '--expose': filled,
    '--container': filled,
    '--path': viewPathSchema,
  };
  check(
    object(flags),
    Object.fromEntries(Object.entries(options).map(([flag, value]) => [`--${flag}`, value])),
    '',
  );

  const manifest = findManifest(label, given, options);
  const exposed = chooseExposed(label, manifest, options.expose);
  assertMovable(label, manifest, given, `modules/${name}/${version}/`);
  const { remoteEntry } = manifest.metaData;
  const needed = [
    [remoteEntry.path, remoteEntry.name].join('/'),
    ...(exposed.assets?.js?.sync ?? []),
    ...(exposed.assets?.css?.sync ?? []),
  ];
  const missing = needed.map((path) => path.replace(/^(\.?\/)+|\?.*/g, '')).find((path) => !given.has(path));
  if (missing !== undefined)
    throw new CliError(
      'BUILD_DAMAGED',
      `${label}/${missing} is missing, and ${federationManifest} names it. Build again.`,
    );

  // The site's manifest has the hash of this file, and this file those of the code.
  const code = new Map([...given].filter(([path]) => /\.([cm]?js|css)$/.test(path)));
  const mullion = { formatVersion: 1, expose: exposed.path, files: integritiesOf(code) };
  const entry = Buffer.from(`${JSON.stringify({ ...manifest, mullion }, null, 2)}\n`);
  const files = new Map(given).set(federationManifest, entry);
  const release = {
    version,
    entry: federationManifest,
    integrity: integrityOf(entry),
    // An older shell would check no hash, and can't load most of these.
    requires: { '@mullion/infrastructure': '^1.1.0' },
    views: region === undefined ? undefined : [{ region, id: view ?? name, title, order, path }],
  };
  return {
    record: {
      formatVersion: 1,
      kind: 'module',
      name,
      package: manifest.metaData.buildInfo?.buildName,
      release,
      files: integritiesOf(files),
    },
    files,
    warnings:
      region === undefined
        ? ['Without --region, it is shown only if what it exposes is a Mullion module.']
        : [],
  };
}

function findManifest(
  label: string,
  files: Files,
  { container, expose }: ForeignOptions,
): FederationManifest {
  if (files.has(federationManifest)) {
    if (container === undefined) return parseManifest(label, files);
    throw new CliError(
      'FLAG_NOT_FOR_BUILD',
      `'${label}' has an ${federationManifest}, which names its container. Drop --container.`,
    );
  }
  if (container !== undefined) return describeContainer(label, files, container, expose);
  throw new CliError(
    'NAME_NEEDED',
    `'${label}' has a ${containerFile} and no ${federationManifest}. Pass its plugin's 'name' as --container. ` +
      "An ES module needs the manifest (in @module-federation/vite, set 'manifest: true').",
  );
}

function parseManifest(label: string, files: Files): FederationManifest {
  try {
    const manifest: unknown = JSON.parse(new TextDecoder().decode(files.get(federationManifest)));
    check(manifestSchema, manifest, '');
    return manifest as FederationManifest;
  } catch (error) {
    throw new CliError(
      'BUILD_INVALID',
      `${label}/${federationManifest} is refused: ${(error as Error).message}`,
    );
  }
}

function chooseExposed(label: string, { exposes }: FederationManifest, named?: string) {
  const path = (named ?? 'module').replace(/^(?!\.)/, './');
  const found =
    named === undefined && exposes.length === 1 ? exposes[0] : exposes.find((each) => each.path === path);
  if (found) return found;
  const advice = `Choose one of these with --expose: ${exposes.map((each) => each.path).join(', ')}.`;
  throw new CliError(
    'EXPOSE_NEEDED',
    exposes.length === 0
      ? `'${label}' exposes nothing. Add 'exposes' to its federation plugin.`
      : `'${label}' ${named === undefined ? 'exposes several things' : `does not expose '${named}'`}. ${advice}`,
  );
}

/** A release has a folder of its own, so its code must find its files from where it is. */
function assertMovable(label: string, { metaData }: FederationManifest, files: Files, folder: string) {
  const { publicPath, getPublicPath, remoteEntry } = metaData;
  const paths = [...files.keys()];
  const setting =
    remoteEntry.type === 'module' && paths.some((path) => path.startsWith('assets/'))
      ? "Vite's base to './'"
      : paths.some((path) => path.startsWith('static/js/'))
        ? "Rsbuild's output.assetPrefix (or else output.publicPath) to 'auto'"
        : "output.publicPath to 'auto' (in Vite, base to './'; in Rsbuild, output.assetPrefix to 'auto')";
  function refuse(cause: string, remedy = `Set ${setting}`): never {
    throw new CliError(
      'PUBLIC_PATH',
      `'${label}' can't work from the folder ${folder}, as ${cause}. ${remedy}, and build again.`,
    );
  }

  if (getPublicPath !== undefined) refuse("it has 'getPublicPath'", `Take that out, set ${setting}`);
  if (publicPath?.endsWith(`/${folder}`)) return;
  if (![undefined, 'auto', '', './'].includes(publicPath))
    refuse(`it looks for its files at the publicPath '${publicPath}'`);

  // A manifest may say 'auto' of code that has its URLs written in.
  const assets = paths.filter((path) =>
    /\.(css|png|jpe?g|gif|svg|webp|avif|woff2?|ttf|otf|wasm|mp[34]|webm)$/.test(path),
  );
  for (const [path, bytes] of files) {
    if (!/\.([cm]?js|css)$/.test(path)) continue;
    // Not one that is added to a base.
    const urls = new Set(String(bytes).match(/(?<=["'`(])(?<!(\+ ?|\.concat\([\w$., ]*).)\/[^"'`()\s?#]+/g));
    const fixed = assets.find((asset) => urls.has(`/${asset}`));
    if (fixed) refuse(`${path} asks for '/${fixed}' at the top of the site`);
  }
}
