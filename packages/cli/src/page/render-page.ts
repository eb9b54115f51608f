import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CliError } from '../cli-error.ts';
import type { ShellProject } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import { integrityOf } from '../release/integrity-of.ts';
import { isPublic } from '../sources/read-env.ts';
import { styleMarker } from '../styles/page-styles-plugin.ts';
import { writeBaseTag } from './base-tag.ts';
import { allowsInlineStyles, contentSecurityPolicy } from './content-security-policy.ts';
import { escapeInlineScript } from './escape-inline-script.ts';
import { inlineTemplateFiles, type Output } from './inline-template-files.ts';
import { writeMarker } from './offline-marker.ts';
import { starterFile, writeStarterTag } from './worker-starter.ts';

const defaultTemplate = `<!doctype html>
<html lang="en">
<head>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Mullion</title>
</head>
<body>
<div id="root"></div>
</body>
</html>
`;

/**
 * The policy has the hashes of the page's scripts, so none runs if a CDN has changed them. This needs no script, and
 * the one before it takes it out as it is parsed, so a page that starts never shows it.
 */
const notice =
  '<p id="mullion-unstarted">This page could not start. Scripts are off, or a proxy or CDN has changed them.</p>';
const dropNotice =
  'new MutationObserver((_,o)=>document.getElementById("mullion-unstarted")?.remove(o.disconnect())).observe(document.currentScript.parentNode,{childList:!0});';

interface Parts extends Output {
  readonly preload: string | undefined;
  /** The shell's code, or its first part. */
  readonly script: string;
  /** Its second part, in a file. */
  readonly rest?: { readonly src: string; readonly code: string };
  /** What the service worker will put into the page, if the shell has one. */
  readonly storedScript?: string;
}

/** A shell's whole page: its policy, the preloader, the template with its styles, and the shell's scripts. */
export async function renderPage(project: ShellProject, toolchain: Toolchain, parts: Parts) {
  const warnings: string[] = [];
  const filled = fillVariables(readTemplate(project), toolchain, warnings);
  const template = await inlineTemplateFiles(filled, project, toolchain, parts);
  const [, start, middle, end] = /^([^]*?<head(?:\s[^>]*)?>)([^]*)(<\/body>[^]*)$/i.exec(template) ?? [];
  if (middle === undefined) {
    throw new CliError(
      'BUILD_FAILED',
      'src/index.html needs a <head> and a </body> tag. Add the one it lacks.',
    );
  }

  const element = (code?: string, attributes = '') =>
    code ? `<script${attributes}>${escapeInlineScript(code)}</script>` : '';
  const { rest, storedScript } = parts;
  const integrity = rest && integrityOf(rest.code);
  const preloader = element(parts.preload, rest && ` data-src="${rest.src}" data-integrity="${integrity}"`);
  const last = rest ? `<script src="${rest.src}" integrity="${integrity}" crossorigin></script>` : '';
  // Without an icon a browser asks for /favicon.ico, and logs the 404.
  const icon = /<link\b[^>]*\brel=["']?[\w ]*icon/i.test(middle) ? '' : '<link rel="icon" href="data:,">';
  const starter = parts.files.has(starterFile) ? writeStarterTag(parts.publicPath) : '';
  const marked = allowsInlineStyles(project)
    ? middle.replace(/<\/head\s*>|<body\b/i, `${styleMarker.html}$&`)
    : middle;
  // A browser hashes inline code after it has turned every line end into a line feed.
  const body = `${icon}${starter}${marked}${element(dropNotice + parts.script)}${notice}${last}`;
  const marker =
    storedScript === undefined
      ? ''
      : writeMarker(project.packageName ?? '', project.version, preloader + body);
  const content = (preloader + marker + body).replace(/\r\n?/g, '\n');

  const inline = { script: storedScript === undefined ? [] : [storedScript], style: [] as string[] };
  for (const [, tag, code] of content.matchAll(/<!--[^]*?-->|<(script|style)\b[^>]*>([^]*?)<\/\1\s*>/gi)) {
    if (tag && code) inline[tag.toLowerCase() as keyof typeof inline].push(code);
  }
  const csp = contentSecurityPolicy(project, inline);
  const policy = `<meta http-equiv="Content-Security-Policy" content="${csp.policy}">`;
  return {
    html: `${start}<meta charset="utf-8">${policy}${writeBaseTag(project.base)}${content}${end}`,
    warnings: [...warnings, ...csp.warnings],
  };
}

/** Replaces `%PUBLIC_NAME%` with the variable's value, as text. */
function fillVariables(template: string, { env }: Toolchain, warnings: string[]): string {
  return template.replace(/%(\w+)%/g, (whole, name: string, at: number) => {
    const value = env['import.meta.env'][name];
    if (value !== undefined) return String(value).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
    if (isPublic(name))
      warnings.push(`src/index.html:${template.slice(0, at).split('\n').length}: ${name} is not set.`);
    return whole;
  });
}

function readTemplate({ folder, title }: ShellProject): string {
  const file = join(folder, 'src/index.html');
  // The page declares its charset first of all, since the policy would push the template's past the limit.
  const template = existsSync(file)
    ? readFileSync(file, 'utf8').replace(/^\uFEFF|\s*<meta\s+charset[^>]*>/gi, '')
    : defaultTemplate;
  if (title === undefined) return template;
  const element = `<title>${title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>`;
  return template.replace(/<title>[^]*?<\/title>|(?=<\/head>)/i, () => element);
}
