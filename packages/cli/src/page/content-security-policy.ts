import { createHash } from 'node:crypto';
import type { ShellProject } from '../project/read-project.ts';

export interface InlineCode {
  readonly script: readonly string[];
  readonly style: readonly string[];
}

export function contentSecurityPolicy({ allowedOrigins, csp }: ShellProject, inline: InlineCode): string {
  const hash = (code: string) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  const trusted = ["'self'", ...allowedOrigins];
  const media = [...trusted, 'data:', 'blob:'];
  const directives = new Map([
    ['default-src', trusted],
    ['script-src', [...trusted, ...inline.script.map(hash)]],
    ['style-src', [...trusted, ...inline.style.map(hash)]],
    ['img-src', media],
    ['font-src', media],
    ['media-src', media],
    // Modules call their own APIs, of which a shell knows nothing when it is built.
    ['connect-src', ["'self'", 'http:', 'https:', 'ws:', 'wss:', 'data:', 'blob:']],
    ['object-src', []],
    ['base-uri', []],
  ]);
  for (const [name, sources] of Object.entries(csp)) {
    // A directive that is named for the first time must keep what it had from its fallback.
    const fallback = directives.get(name.replace(/^worker-src$/, 'script-src').replace(/-(elem|attr)$/, ''));
    directives.set(name, [...(fallback ?? (name.endsWith('-src') ? trusted : [])), ...sources]);
  }
  return [...directives]
    .map(([name, sources]) => `${name} ${[...new Set(sources)].join(' ') || "'none'"}`)
    .join('; ');
}
