import { readFile } from 'node:fs/promises';
import { pageStyles } from './page-styles.ts';

export interface Content {
  readonly type: string;
  readonly body: string;
}

/** Its addresses are relative, so a proxy may serve it under any path. */
const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mullion monitor</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="page.css">
<script type="module" src="page/main.js"></script>
<header><strong>Mullion monitor</strong> <span id="site"></span> <span id="updated"></span></header>
<main>
<div id="alerts" role="alert"></div>
<h1 id="headline" aria-live="polite">Loading…</h1>
<noscript>This page needs JavaScript. <code>mullion health</code> gives the same figures.</noscript>
<div id="overview"></div>
</main>
<footer>Verdicts are those of <code>mullion rollout</code> with its defaults.
The figures are also at <a href="health.json">health.json</a> and <a href="metrics">metrics</a>.</footer>
</html>
`;

const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1f66c7"/>
<path d="M2 9h3l2-5 2 8 2-3h3" fill="none" stroke="#fff" stroke-width="1.5" stroke-linejoin="round"/></svg>`;

export async function findPageFile(path: string): Promise<Content | undefined> {
  if (path === '') return { type: 'text/html; charset=utf-8', body: page };
  if (path === 'page.css') return { type: 'text/css; charset=utf-8', body: pageStyles };
  if (path === 'icon.svg') return { type: 'image/svg+xml', body: icon };
  if (!/^page\/[a-z-]+\.js(\.map)?$/.test(path)) return;
  const body = await readFile(new URL(`../${path}`, import.meta.url), 'utf8').catch(() => undefined);
  return body === undefined ? undefined : { type: 'text/javascript; charset=utf-8', body };
}
