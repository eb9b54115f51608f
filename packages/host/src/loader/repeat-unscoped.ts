/**
 * Adds the same rules without `@scope`, for Safari 26.0 to 26.3, which apply nothing in it to a field. Where both
 * apply, they say the same. `own` selects the module's roots, and `group` holds just the scoped rule.
 */
export function repeatUnscoped(css: string, own: string, group: CSSGroupingRule): void {
  const other = `${own} [data-mullion-module]:not(${own})`;
  const limit = `:where(${own},${own} *):where(:not(${other},${other} *))`;
  function addLimit(rule: Partial<CSSStyleRule>) {
    let depth = 0;
    let isDone = false;
    // It goes at the end of each selector, or before its pseudo-element.
    rule.selectorText &&= `${rule.selectorText},`
      .replace(/\\.|"(?:\\.|[^"\\])*"|::|[(),]/g, (token) => {
        depth += Number(token === '(') - Number(token === ')');
        if (depth > 0 || !/^[,:]/.test(token)) return token;
        const text = isDone ? token : limit + token;
        isDone = token === '::';
        return text;
      })
      .slice(0, -1);
    for (const inner of rule.cssRules ?? []) addLimit(inner);
  }
  group.insertRule(`:where(${own}){${css.replace(/:scope\b/g, '&[data-mullion-module]')}}`, 1);
  // In place, because a rule's `cssText` loses a shorthand with a `var()` of which a later line replaces a part.
  addLimit(group.cssRules[1] as CSSStyleRule);
}
