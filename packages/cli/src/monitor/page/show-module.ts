import type { DetailedRelease, ModuleOverview, Side, State } from '../admin/overview.ts';
import { drawChart } from './draw-chart.ts';
import { html } from './element.ts';
import { showErrors } from './show-errors.ts';
import { ago, looks, nameVersion, percent, several, shareOf, whole, writeVerdict } from './words.ts';

export const anchorOf = (name: string) => `module-${encodeURIComponent(name.toWellFormed())}`;

export const showState = (state: State) =>
  html(
    'span',
    { class: 'state' },
    html('span', { class: 'sign', 'aria-hidden': 'true' }, looks[state].sign),
    looks[state].label,
  );

function showSide(side: Side, role: 'live' | 'canary', reach: string, now: number) {
  const { by, time, note } = side.published ?? {};
  return html(
    'div',
    { class: `side ${role}` },
    html(
      'h3',
      {},
      `${role === 'live' ? 'Live' : 'Canary'} ${nameVersion(side.version)}`,
      html('span', {}, reach),
    ),
    html(
      'p',
      { class: 'figures' },
      html('strong', {}, side.browsers > 0 ? percent(shareOf(side)) : '–'),
      side.browsers > 0
        ? ` ${whole(side.failed)} of ${several(side.browsers, 'browser')} failed`
        : ' no reports yet',
    ),
    side.published &&
      html('p', { class: 'aside' }, `Published${by ? ` by ${by}` : ''}${time ? `, ${ago(time, now)}` : ''}`),
    note !== undefined && html('p', { class: 'aside' }, html('q', {}, note)),
  );
}

function showRemedy({ name, state, live, canary }: ModuleOverview) {
  const culprit = state === 'worse' ? canary : state === 'failing' && !canary ? live : undefined;
  // Someone will paste this into a shell.
  if (!culprit || ![name, culprit.version].every((word) => /^\w[\w.+-]*$/.test(word))) return;
  const command = `mullion rollback ${name} --expect ${culprit.version} --site SITE`;
  // A line would otherwise break between a flag's dashes.
  const words = command.split(' ').flatMap((word) => [' ', html('span', {}, word)]);
  return html('p', { class: 'remedy' }, 'To take it back: ', html('code', {}, ...words.slice(1)));
}

function showEarlier(releases: readonly DetailedRelease[], now: number) {
  const showRelease = (release: DetailedRelease) => {
    const { version, failed, browsers } = release;
    const figures = `${nameVersion(version)} failed in ${whole(failed)} of ${several(browsers, 'browser')}.`;
    return html('div', { 'data-key': version }, html('p', {}, figures), showErrors(release, 'release', now));
  };
  return (
    releases.length > 0 &&
    html(
      'details',
      { class: 'earlier' },
      html('summary', {}, several(releases.length, 'other release')),
      ...releases.toReversed().map(showRelease),
    )
  );
}

export function showModule(
  module: ModuleOverview,
  releases: readonly DetailedRelease[],
  now: number,
): Element {
  const { name, state, live, canary } = module;
  const errorsOf = (side: Side | undefined, role: string) =>
    releases
      .filter(({ version }) => version === side?.version)
      .map((release) => showErrors(release, role, now));
  const others = releases.filter(
    ({ version, browsers }) => browsers > 0 && version !== live.version && version !== canary?.version,
  );
  const verdict = writeVerdict(module, now);
  const reach = canary && ` ${canary.endedAt ? 'was ' : ''}at ${canary.percent}%`;
  return html(
    'section',
    {
      class: `module ${looks[state].tone}`,
      id: anchorOf(name),
      'data-key': name,
      'aria-label': name,
      tabindex: -1,
    },
    html('div', { class: 'title' }, html('h2', {}, name), showState(state)),
    verdict !== undefined && html('p', { class: 'verdict' }, verdict),
    showRemedy(module),
    html(
      'div',
      { class: 'comparison' },
      html(
        'div',
        { class: 'sides' },
        canary && showSide(canary, 'canary', reach ?? '', now),
        showSide(live, 'live', '', now),
      ),
      drawChart(module, now),
    ),
    ...errorsOf(canary, 'the canary'),
    ...(canary?.version === live.version ? [] : errorsOf(live, 'the live release')),
    showEarlier(others, now),
  );
}
