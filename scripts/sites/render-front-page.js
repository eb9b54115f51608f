import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace/root.js';

const sheets = ['infrastructure/design/src/tokens.css', 'scripts/sites/front-page.css'];
const escape = (/** @type {string} */ text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * A page with no script, which links each application and says what it teaches.
 * @param {{ name: string, title: string, teaches: string }[]} applications
 */
export function renderFrontPage(applications) {
  // A browser hashes a style element after it has turned every line end into a line feed.
  const css = sheets.map((path) => readFileSync(join(root, path), 'utf8').replaceAll('\r', '')).join('');
  const hash = createHash('sha256').update(css).digest('base64');
  const cards = applications.map(
    ({ name, title, teaches }) => `<li>
<h2><a href="${encodeURIComponent(name)}/">${escape(title)}</a></h2>
<p>${escape(teaches)}</p>
<code>apps/${escape(name)}</code>
</li>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-${hash}'; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mullion samples</title>
<link rel="icon" href="data:,">
<style>${css}</style>
</head>
<body>
<main>
<h1>Mullion samples</h1>
<p>Applications on one framework for micro-frontends. Each is there to be read and copied.</p>
<ul>
${cards.join('\n')}
</ul>
</main>
</body>
</html>
`;
}
