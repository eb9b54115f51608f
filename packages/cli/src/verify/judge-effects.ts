import type { Effect } from './watch-styles.ts';

export interface Verdict {
  readonly refusals: readonly string[];
  readonly warnings: readonly string[];
}

const mostNamed = 12;
const remedy =
  'Styles that are made at run time, or by another bundler, are global: put their rules under a class of your own, and set nothing on <html> or <body>.';

function listChanges(effects: readonly Effect[]): string {
  // The first element with a change is the outermost, from which the others may only inherit it.
  const tags = new Map<string, string>();
  for (const [property, tag] of effects.flatMap(({ changes }) => changes))
    if (!tags.has(property)) tags.set(property, tag);
  const named = [...tags].map(([property, tag]) => `${property} of <${tag}>`);
  const rest = named.length - mostNamed;
  return named.slice(0, mostNamed).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

function listOwners(effects: readonly Effect[]): string {
  const owners = [...new Set(effects.map(({ owner }) => owner))];
  return new Intl.ListFormat('en').format(
    owners.map((owner) => (owner === 'shell' ? 'the shell' : `the view of '${owner}'`)),
  );
}

/** To hide the shell or another module's view is refused, and any other change gets a warning. */
export function judgeEffects(effects: readonly Effect[]): Verdict {
  if (effects.length === 0) return { refusals: [], warnings: [] };
  const hidden = effects.filter(({ isHidden }) => isHidden);
  const changes = listChanges(effects);
  if (hidden.length > 0) {
    const cause = changes && ` They change ${changes}.`;
    return { refusals: [`Its styles hide ${listOwners(hidden)}.${cause} ${remedy}`], warnings: [] };
  }
  const setsRootSize = effects.some((effect) =>
    effect.changes.some((change) => change.join() === 'font-size,html'),
  );
  const rem = setsRootSize ? ' That resizes every rem in the page.' : '';
  return {
    refusals: [],
    warnings: [`Its styles change ${listOwners(effects)}: ${changes}.${rem} ${remedy}`],
  };
}
