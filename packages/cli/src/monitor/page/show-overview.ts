import type { ModuleOverview, Overview } from '../admin/overview.ts';
import { html } from './element.ts';
import { anchorOf, showModule, showState } from './show-module.ts';
import { looks, nameVersion, percent, shareOf, whole } from './words.ts';

const reasons: Record<string, string> = {
  malformed: 'malformed',
  oversized: 'too large',
  unlisted: 'of a release or step that the site has not listed',
  capped: 'over the limit for one address',
  unchecked: 'put off until the site could be read',
};

function showTile({ name, state, live, canary }: ModuleOverview) {
  const side = canary && state !== 'failing' ? canary : live;
  const figure = side.browsers > 0 ? ` · ${percent(shareOf(side))} failed` : '';
  return html(
    'li',
    { 'data-key': name },
    html(
      'a',
      { class: looks[state].tone, 'data-key': 'link', href: `#${anchorOf(name)}` },
      html('strong', {}, name),
      showState(state),
      html('span', { class: 'aside' }, nameVersion(side.version) + figure),
    ),
  );
}

function showFirstSteps({ intake, modules }: Overview) {
  const code = (text: string) => html('code', {}, text);
  return html(
    'section',
    { class: 'first-steps' },
    html('h2', {}, 'No page has reported yet'),
    html(
      'ol',
      {},
      modules.length === 0 && html('li', {}, 'Add a module to the site with ', code('mullion publish'), '.'),
      html(
        'li',
        {},
        'Have your web server pass a path, such as ',
        code('/health'),
        ', to ',
        code(intake),
        '.',
      ),
      html(
        'li',
        {},
        'Put ',
        code('"monitor": "/health"'),
        ' into the ',
        code('settings'),
        ' of ',
        code('manifest.json'),
        '.',
      ),
      html('li', {}, 'Open the site in a browser. Its reports show here by themselves.'),
    ),
  );
}

function showDropped({ dropped }: Overview) {
  const parts = Object.entries(dropped).flatMap(([reason, count]) =>
    count > 0 ? `${whole(count)} ${reasons[reason] ?? reason}` : [],
  );
  return (
    parts.length > 0 && html('p', { class: 'aside' }, `Reports that were not counted: ${parts.join('; ')}.`)
  );
}

export function showOverview(overview: Overview): Element[] {
  const { modules, releases, time } = overview;
  const showOne = (module: ModuleOverview) =>
    showModule(
      module,
      releases.filter(({ name }) => name === module.name),
      time,
    );
  return [
    releases.every(({ browsers }) => browsers === 0) && showFirstSteps(overview),
    modules.length > 0 && html('nav', { 'aria-label': 'Modules' }, html('ul', {}, ...modules.map(showTile))),
    html('div', { class: 'modules' }, ...modules.map(showOne)),
    showDropped(overview),
  ].filter((element) => element !== false);
}
