import { expect } from '../support/index.ts';
import { test } from './test.ts';
import { withTab } from './write-dist.ts';

const verify = true;
// Verifications take turns, so one may wait for another test's.
test.describe.configure({ timeout: 180_000 });

const adopt = (css: string) =>
  `{ const sheet = new CSSStyleSheet(); sheet.replaceSync(${JSON.stringify(css)}); document.adoptedStyleSheets.push(sheet); }`;

/** A tab that shows `<p class="ID">`, and runs `code` as it activates and `onMount` as it is opened. */
const tab = (id: string, code = '', onMount = '') => ({
  views: withTab(id, '').views,
  code: `${code}; context.regions.add('MathRegion', { id: '${id}', title: '${id}', order: 10,
    mount(element) { ${onMount}; element.innerHTML = '<p class="${id}">Text</p>'; } });`,
});

const cover = (html: string) =>
  `const cover = document.body.appendChild(document.createElement('aside')); cover.innerHTML = '${html}';
  cover.style.cssText = 'position: fixed; inset: 0; z-index: 99; background: white'`;

for (const [what, code, reason] of [
  ['the page', adopt('body > * { display: none !important }'), /hide the shell.*display/],
  ['the page, by an inline style', 'document.body.style.opacity = 0', /hide the shell.*opacity of <body>/],
  [
    'the page, by a class on body',
    "document.body.classList.add('away')",
    /hide the shell.*visibility of <body>/,
  ],
  ['the page, by an overlay', cover('Sale'), /<aside> covers the shell, and leaves nothing to click/],
  ['a view in a closed tab', adopt('.pad { visibility: hidden }'), /hide the view of 'pad'.*visibility/],
] as const) {
  test(`ISO-5 publish refuses styles that hide ${what}`, async ({ calculator: site, dist }) => {
    await site.publish(dist.module('first', '1', tab('first', adopt('.away { visibility: hidden }'))));
    await site.publish(dist.module('pad', '1', tab('pad')));
    await expect(site.publish(dist.module('promo', '1', tab('promo', code)), { verify })).rejects.toThrow(
      reason,
    );
  });
}

test('ISO-5 publish warns of any other change, and names the property', async ({
  calculator: site,
  dist,
}) => {
  await site.publish(
    dist.module('pad', '1', tab('pad', adopt('.pad { margin-top: var(--gap, 0); transition: all 9s }'))),
  );
  const css = 'footer { word-spacing: 3px } :root { --gap: 5px }';
  const { warnings } = await site.publish(
    dist.module('promo', '1', tab('promo', cover('<button>Close</button>'), adopt(css))),
    {
      verify,
    },
  );
  expect(warnings).toEqual([
    expect.stringContaining('<aside> covers the shell before any click'),
    expect.stringMatching(/the shell and the view of 'pad': word-spacing of <footer>.*margin-top of <p>/),
  ]);
});

test("ISO-5 publish says nothing of a release's own styles, nor of what other teams' do", async ({
  calculator: site,
  dist,
}) => {
  const unsteady = adopt(
    'footer { color: red } .pad { animation: spin 1s infinite } @keyframes spin { to { rotate: 1turn } }',
  );
  await site.publish(dist.module('pad', '1', tab('pad', unsteady, adopt('.other { display: none }'))));
  await site.publish(dist.module('other', '1', tab('other', cover('Theirs'))));
  const css =
    '.promo { color: teal; height: 3000px; rotate: 1deg } :root { --promo: 1px } @media print { body { display: none } }';
  expect(
    (await site.publish(dist.module('promo', '1', tab('promo', adopt(css))), { verify })).warnings,
  ).toEqual([]);
});
