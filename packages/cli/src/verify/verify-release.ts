import type { Manifest, ModuleEntry } from '@mullion/manifest';
import { checkEntries } from '@mullion/manifest/internal';
import type { Browser, Page } from 'playwright-core';
import { CliError } from '../cli-error.ts';
import { describeViolation, findRemedy } from '../page/describe-violation.ts';
import type { Files } from '../release/release-record.ts';
import { withLiveRelease } from '../site/manifest/entries.ts';
import { manifestPath, type ManifestDocument } from '../site/manifest/manifest-file.ts';
import { withoutMonitor } from '../site/manifest/without-monitor.ts';
import { folderOf, listedRelease, nameOf, type Build } from '../site/releases/read-build.ts';
import { pagePath, readShellFile } from '../site/releases/shell-releases.ts';
import type { Storage } from '../storage/storage.ts';
import { checkCover, findCover } from './check-cover.ts';
import { checkLooks, takeTour } from './check-looks.ts';
import { checkRootSize } from './check-root-size.ts';
import { findBrowser } from './find-browser.ts';
import { foreseeViolations } from './foresee-violations.ts';
import { probeName, probeScript } from './probe.ts';
import type { VerificationSetUp } from './read-set-up.ts';
import { servePreview } from './serve-preview.ts';
import { takeTurn } from './take-turn.ts';
import { visitPreview } from './visit-preview.ts';

/** Tries a build in the site-to-be, whose files `storage` must show, in a headless browser. Throws if it fails, and else returns warnings. */
export async function verifyRelease(
  storage: Storage,
  { record, files, folder = folderOf(record) }: Build,
  current: ManifestDocument,
  next: ManifestDocument,
  setUp?: VerificationSetUp,
): Promise<string[]> {
  const name = nameOf(record);
  const label = `${name} ${record.release.version}`;
  const livePage =
    (await readShellFile(storage, current.shell?.version, pagePath)) ?? (await storage.read(pagePath))?.bytes;
  const nextPage = (await readShellFile(storage, next.shell?.version, pagePath)) ?? livePage;
  if (!nextPage) {
    throw new CliError(
      'NO_SHELL',
      `${storage.address} has no shell to verify ${label} in. Publish a shell first, or publish unverified with --no-verify.`,
    );
  }
  const nextEntries = checkEntries(next.modules).entries.map((entry) =>
    record.kind === 'module' && entry.name === name
      ? withLiveRelease(entry, listedRelease(record, folder), undefined)
      : entry,
  );

  const others = nextEntries.filter((entry) => entry.name !== name);

  return withBrowser(async (browser) => {
    async function visit(
      page: Buffer,
      document: ManifestDocument,
      entries: ModuleEntry[],
      afterwards?: (page: Page) => Promise<unknown>,
    ) {
      const { modules, ...inspection } = arrangeTrial(entries, name);
      const manifest = withoutMonitor({ ...(document as Manifest), modules });
      const overlay: Files = new Map([...files].map(([path, bytes]) => [`${folder}/${path}`, bytes]));
      overlay.set(pagePath, page).set(`${probeName}.js`, Buffer.from(probeScript));
      overlay.set(manifestPath, Buffer.from(JSON.stringify(manifest)));
      const server = await servePreview(storage, overlay);
      const withFullUrl = (entry: ModuleEntry) => ({
        ...entry,
        entry: new URL(entry.entry, server.url).href,
      });
      const { failures, warnings, violations } = await visitPreview(
        browser,
        server.url,
        inspection,
        name,
        setUp &&
          ((page) =>
            setUp(page, {
              url: server.url,
              manifest: { ...manifest, modules: manifest.modules.map(withFullUrl) },
            })),
        afterwards,
      ).finally(server.close);
      const { origin } = new URL(server.url);
      const described = violations.map((violation) => {
        const module = /\/modules\/([^/]+)\//.exec(violation.source)?.[1];
        const text = describeViolation(violation, origin).replaceAll(server.url, '');
        return [
          `${module} ${findRemedy(violation, origin)}`,
          { module, text, isEval: violation.blocked === 'eval' },
        ] as const;
      });
      return {
        warnings,
        violations: new Map(described),
        failures: failures.map(([module, reason]) => [module, reason.replaceAll(server.url, '')] as const),
      };
    }

    /** React adds most of a module's elements, so a browser can seldom say whose they are. A visit without it can. */
    async function findViolationsOfOthers() {
      if (record.kind === 'module') {
        const before = (await visit(nextPage as Buffer, next, others)).violations;
        return [...violations].flatMap(([key, { module }]) =>
          module !== name && before.has(key) ? key : [],
        );
      }
      if (!livePage || nextEntries.length === 0) return [];
      // A shell answers for its own, and for those of modules that the live shell allows.
      const own = (await visit(nextPage as Buffer, next, [])).violations;
      const before = (await visit(livePage, current, checkEntries(current.modules).entries)).violations;
      return [...before.keys()].filter((key) => !own.has(key));
    }

    async function lookWithout<T>(look: (page: Page) => Promise<T>) {
      let seen: T | undefined;
      await visit(nextPage as Buffer, next, others, async (page) => (seen = await look(page)));
      return seen;
    }

    const looks = { refusals: [] as string[], warnings: [] as string[] };
    async function lookAround(page: Page) {
      const places = others.flatMap(({ enabled, views = [] }) => (enabled === false ? [] : views));
      const start = nextEntries.find((entry) => entry.name === name)?.views?.at(-1);
      looks.warnings.push(...(await checkRootSize(page, name, files)));
      const verdicts = [
        await checkCover(page, name, async () =>
          Boolean(await lookWithout((other) => findCover(other, name))),
        ),
        await checkLooks(page, { module: name, start, places }, () =>
          lookWithout((other) => takeTour(other, { module: name, places })),
        ),
      ];
      looks.refusals.push(...verdicts.flatMap(({ refusals }) => refusals));
      looks.warnings.push(...verdicts.flatMap(({ warnings }) => warnings));
    }

    const { failures, warnings, violations } = await visit(
      nextPage,
      next,
      nextEntries,
      record.kind === 'module' ? lookAround : undefined,
    );
    const excused = violations.size > 0 ? await findViolationsOfOthers() : [];
    const listBlocked = (areExcused: boolean) => [
      ...new Set(
        [...violations].flatMap(([key, { text }]) => (excused.includes(key) === areExcused ? text : [])),
      ),
    ];
    let blamed = failures.filter(([module]) => module === name);
    if (blamed.length === 0 && failures.length > 0 && livePage) {
      // Another module's failure counts only if the site as it stands doesn't have it.
      const before = new Map(
        (await visit(livePage, current, checkEntries(current.modules).entries)).failures,
      );
      blamed = failures.filter(([module]) => !before.has(module));
    }
    // A library may try `eval` and do without it. One that can't do without it has failed by now.
    const isHarmless =
      blamed.length === 0 && [...violations].every(([key, { isEval }]) => isEval || excused.includes(key));
    const refusals = [...(isHarmless ? [] : listBlocked(false)), ...looks.refusals];
    blamed = [...refusals.map((text) => [name, text] as const), ...blamed];
    if (blamed.length > 0) {
      const reasons = blamed.map(
        ([module, reason]) => `\n  ${module === name ? '' : `It breaks '${module}': `}${reason}`,
      );
      throw new CliError(
        'VERIFICATION_FAILED',
        `${label} failed in a browser, so the site is unchanged.${reasons.join('')}`,
      );
    }
    return [
      ...warnings.filter(([module]) => module === name).map(([, reason]) => reason),
      ...failures.map(([module, reason]) => `'${module}' fails, and did not work before either: ${reason}`),
      ...looks.warnings,
      ...listBlocked(false).map((text) => `Nothing failed, so this may be only a probe: ${text}`),
      ...listBlocked(true).map((text) => `This happens without ${label} too: ${text}`),
      ...(record.kind === 'module' ? foreseeViolations(files, nextPage) : []),
    ];
  });
}

/** The entries for a trial of one module with its dependents, or of the shell with every module. */
function arrangeTrial(entries: ModuleEntry[], name: string) {
  // A release that is switched off is tried as it will be once it is on.
  const needed = new Set([name]);
  for (const each of needed)
    entries.find((entry) => entry.name === each)?.dependsOn?.forEach((other) => needed.add(other));
  const enabled = entries.filter((entry) => entry.enabled !== false || needed.has(entry.name));
  const subjects = enabled.filter(
    (entry) => name === 'shell' || entry.name === name || entry.dependsOn?.includes(name),
  );

  const modules = enabled.map((entry) => ({
    ...entry,
    enabled: true,
    canary: undefined,
    // A fallback would hide a failure. The probe goes first, so that it hears every report.
    ...(subjects.includes(entry) && {
      fallback: undefined,
      dependsOn: [...(entry.dependsOn ?? []), probeName],
    }),
  }));
  return {
    modules: [...modules, { name: probeName, entry: `${probeName}.js` }],
    subjects: subjects.map(({ name, views, provides, entry }) => ({
      name,
      views,
      provides,
      isForeign: entry.endsWith('.json'),
    })),
    places: enabled.flatMap(({ views = [] }) => views),
  };
}

async function withBrowser<T>(work: (browser: Browser) => Promise<T>): Promise<T> {
  const endTurn = await takeTurn();
  try {
    const { chromium } = await import('playwright-core');
    const executablePath = findBrowser(chromium.executablePath());
    const browser = await chromium.launch({ executablePath }).catch((error: Error) => {
      throw new CliError(
        'NO_BROWSER',
        `The browser ${executablePath} did not start (${error.message.split('\n')[0]}). ` +
          'Set CHROMIUM_PATH to one that does, or publish unverified with --no-verify.',
      );
    });
    return await work(browser).finally(() => browser.close());
  } finally {
    await endTurn();
  }
}
