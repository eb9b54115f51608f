import type { ModuleEntry } from '@mullion/manifest';
import { ownPath } from '../dev/create-session.ts';
import { describeForHarness, listForHarness } from '../dev/describe-for-harness.ts';
import { overlayManifest, type ManifestDocument, type Overlay } from '../dev/overlay-manifest.ts';
import { probeName } from '../verify/probe.ts';

export const probePath = `${ownPath}${probeName}.js`;

export interface Arrangement {
  /** The build, if it is a module's. */
  readonly build?: ModuleEntry;
  /** Whether that module's live release is listed in its place. */
  readonly isLive: boolean;
  readonly isInHarness: boolean;
  /** The modules whose scripts must not load. */
  readonly failing: ReadonlySet<string>;
  readonly shell?: Overlay['shell'];
}

/** The site's manifest as a test's page gets it. `origin` is the site's, if it is a web server. */
export function arrangeManifest(
  site: ManifestDocument,
  { build, isLive, isInHarness, failing, shell }: Arrangement,
  origin?: string,
): ManifestDocument {
  const isListed = site.modules.some((entry) => entry?.name === build?.name);
  // Where nothing is live, the build stands in for it, so that one test holds before and after a first release.
  const own =
    !build || (isLive && isListed) ? [] : [isLive ? { ...build, version: `${build.version}.0` } : build];
  const overlay: Overlay = {
    local: isInHarness ? listForHarness(own) : own,
    tools: [{ name: probeName, entry: probePath }],
    shell,
    settings: isInHarness ? { harness: describeForHarness(own) } : undefined,
  };
  const manifest = overlayManifest(site, overlay, origin);
  const modules = manifest.modules.map((listed) => {
    if (typeof listed?.name !== 'string') return listed;
    // A canary would reach some runs and not others.
    const { canary, ...entry } = listed;
    // A fallback would hide a failure.
    const { fallback, ...bare } = entry;
    if (failing.has(listed.name)) return { ...bare, entry: `${ownPath}failing/${listed.name}.js` };
    if (listed.name !== build?.name) return entry;
    // The probe goes first, so that it hears every report.
    return { ...bare, enabled: true, dependsOn: [...(entry.dependsOn ?? []), probeName] };
  });
  return { ...manifest, modules };
}
