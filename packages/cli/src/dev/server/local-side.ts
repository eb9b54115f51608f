import type { DevBuild } from '../builds/dev-build.ts';
import type { ManifestDocument } from '../overlay-manifest.ts';

/** What the proxy lays over a site: a developer's session, or the build under a team's tests. */
export interface LocalSide {
  /** Whether the page comes from here, as the harness or a local shell. */
  hasOwnPage(): boolean;
  shell(): DevBuild | undefined;
  builds(): readonly DevBuild[];
  /** `page` changes when an open page must reload, and `stamp` with each save. */
  status(): { readonly page: string; readonly stamp: string };
  adaptManifest(site: ManifestDocument, origin: string | undefined): ManifestDocument;
  adaptPage(html: Buffer, page: string): Buffer;
  /** Answers for the paths under `ownPath`. */
  answerOwn(url: URL, isPostFromPage: boolean): Response | Promise<Response>;
  siteChanged(): void;
  setSiteProblem(text: string | undefined): void;
}
