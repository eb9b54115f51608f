/**
 * The same rules without `@scope`, for Safari 26.0 to 26.3, which apply nothing in it to a field. Where both apply,
 * they say the same. `own` selects the module's roots.
 */
export function repeatUnscoped(css: string, own: string): string {
  const other = `${own} [data-mullion-module]:not(${own})`;
  const limit = `:where(:not(${other},${other} *))`;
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
    return rule.cssText;
  }
  const sheet = new CSSStyleSheet();
  sheet.insertRule(`:where(${own}){${css.replace(/:scope\b/g, '&[data-mullion-module]')}}`);
  return [...sheet.cssRules].map(addLimit).join('');
}
