import type { Source } from './list-sources.ts';

export const definesToken = /\bdefine(Event|Command|Service|Collection)(\s*[<()]|\s+as\b)/;
const verbs = 'publish|subscribe|get|register|provide|load|contribute|collection';
const plainUse = new RegExp(`\\b((events|commands|services)\\s*[?!]?\\.\\s*(${verbs})|useEvent)\\s*[<(]`);
const possibleUse = new RegExp(`\\b(${verbs}|useEvent)\\s*[<(]`);

/** The sources that may use a token, by their text alone. Most builds have none, and never load TypeScript. */
export function findUsers(sources: readonly Source[]): Source[] {
  // The tokens of a package that the shell shares are defined in no source of this build.
  const hasTokens = sources.some(
    ({ text, path }) => definesToken.test(text) || (!path.includes('node_modules') && plainUse.test(text)),
  );
  return hasTokens ? sources.filter(({ text }) => possibleUse.test(text)) : [];
}
