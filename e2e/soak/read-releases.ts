export interface Releases {
  /** The version of each module, as its own code has put it into the page. */
  readonly running: string[];
  /** The releases that the host keeps waiting for the user's work. A removal has no version. */
  readonly waiting: { name: string; version?: string }[];
  /** What the host says of each wait, whatever its reason. */
  readonly reasons: string[];
}

/** Runs in the page. With `earlier`, it waits for a tenth of a second at most until they differ from that. */
export async function readReleases(earlier?: Releases): Promise<Releases> {
  const read = (): Releases => ({
    running: [
      ...[...document.querySelectorAll<HTMLElement>('[data-soak-module]')].map(
        ({ dataset }) => `${dataset.soakModule} ${dataset.soakVersion}`,
      ),
      ...[...document.querySelectorAll('.widgets > p')]
        .filter((caption) => caption.checkVisibility({ visibilityProperty: true }))
        .map(({ textContent }) => textContent.replace(/ on React.*/, '')),
    ],
    waiting: (window.soak.modules?.list() ?? []).flatMap(({ name, waiting }) =>
      waiting?.reason === 'work' ? { name, version: waiting.version } : [],
    ),
    reasons: (window.soak.modules?.list() ?? []).flatMap(({ waiting }) => waiting?.message ?? []),
  });
  for (let looks = 0; ; looks++) {
    const releases = read();
    if (looks === 10 || JSON.stringify(releases) !== JSON.stringify(earlier)) return releases;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
