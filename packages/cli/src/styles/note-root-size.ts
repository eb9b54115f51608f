import { parse } from 'postcss';

export const rootSizeProperty = '--mullion-root-size';

/** Scoping makes `html` and `body` one element. This keeps the size that was meant for `rem`, for `publish` to check. */
export function noteRootSize(css: string): string {
  if (!/(html|:root)[^{}]*\{[^{}]*font-size:/.test(css)) return css;
  const root = parse(css);
  root.walkRules((rule) => {
    if (rule.parent?.type === 'rule' || !rule.selectors.some((each) => /^(html|:root)$/.test(each))) return;
    for (const node of [...rule.nodes])
      if (node.type === 'decl' && node.prop === 'font-size') node.cloneAfter({ prop: rootSizeProperty });
  });
  return root.toString();
}
