import type { Selector, SelectorComponent } from 'lightningcss';

const isScope = (part?: SelectorComponent) => part?.type === 'pseudo-class' && part.kind === 'scope';

function scopePart(part: SelectorComponent): SelectorComponent {
  const isPage =
    (part.type === 'type' && /^(html|body)$/i.test(part.name)) ||
    (part.type === 'pseudo-class' && part.kind === 'root');
  if (isPage) return { type: 'pseudo-class', kind: 'scope' };
  if (part.type === 'pseudo-class' && (part.kind === 'is' || part.kind === 'where')) {
    return { ...part, selectors: part.selectors.map(scopeSelector) };
  }
  return part;
}

/** Points `html`, `body` and `:root` at the module's own root, the only page that its styles can reach. */
export function scopeSelector(selector: Selector): Selector {
  const parts = selector.map(scopePart);
  // `html > body` names that root twice, and no element is its own child.
  const repeats = (index: number) =>
    parts[index]?.type === 'combinator' && isScope(parts[index + 1]) && parts.slice(0, index).some(isScope);
  return parts.filter((_, index) => !repeats(index) && !repeats(index - 1));
}
