export interface Announcement {
  readonly styles: readonly string[];
  onStyle?(css: string, index?: number): void;
  /** Older shells do not set it. */
  confine?(css: string, parent: CSSGroupingRule, index: number): void;
  attachStyles?(module: string): (() => void) | undefined;
}

/**
 * Goes into a module that both imports CSS and makes styles at run time, so it can use nothing from outside its
 * own body. In a plain page the later styles win a tie, and a theme on `:root` replaces the imported one. An
 * adopted sheet in `@scope` would win both. So here the CSS goes before the styles that libraries add, with no `@scope`.
 */
export function putStylesInPage(announcement: Announcement, markerSelector: string): void {
  const elements: HTMLStyleElement[] = [];
  const rootStyles = document.createElement('style');
  let users = 0;
  let stop: () => void;

  function confine(rules: CSSRuleList, own: string) {
    const other = `[data-mullion-module]:not(${own})`;
    const within = (root: string) => `:is(${root},${root} *):not(${root} ${other},${root} ${other} *)`;
    const filter = `:where(${within(own)},${within(`${own} ${other} ${own}`)})`;
    for (const rule of rules) {
      if (rule instanceof CSSStyleRule) {
        let [depth, isDone] = [0, false];
        // The filter goes at the end of each selector, or before its pseudo-element.
        rule.selectorText = `${rule.selectorText},`
          .replace(/\\.|"(?:\\.|[^"\\])*"|::|:scope\b|[(),[\]]/g, (token) => {
            if (token === ':scope') return own;
            depth += Number(/^[([]$/.test(token)) - Number(/^[)\]]$/.test(token));
            if (depth > 0 || (token !== ',' && token !== '::')) return token;
            const text = isDone ? token : filter + token;
            isDone = token === '::';
            return text;
          })
          .slice(0, -1);
      }
      // A library's own `@scope` has a `:scope` of its own.
      if ('cssRules' in rule && !('start' in rule)) confine(rule.cssRules as CSSRuleList, own);
    }
  }

  /**
   * Repeats on the module's root what is set on the page at run time. To inherit would not do: such a value may
   * be made of variables that only the module's CSS defines.
   */
  function followPage(marker: Element, own: string) {
    const seen = new WeakMap<CSSStyleSheet, { count: number; css: string }>();
    function repeat(selector: string, style: CSSStyleDeclaration, end = '') {
      const names = [...style].filter((name) => /^(--|color|font|line-height|letter-spacing)/.test(name));
      const values = names.map((name) => `${CSS.escape(name)}:${style.getPropertyValue(name)}${end}`);
      return values.length > 0 ? `${selector}{${values.join(';')}}` : '';
    }
    function read(rule: CSSRule): string {
      if (rule instanceof CSSStyleRule) {
        const isForPage = /(^|, |\()(:root|html|body|\[data-|\.dark|\.light)/.test(rule.selectorText);
        return isForPage ? repeat(`:is(${rule.selectorText}):where(html,body) ${own}`, rule.style) : '';
      }
      const inner = 'cssRules' in rule ? [...(rule.cssRules as CSSRuleList)].map(read).join('') : '';
      return inner && `${rule.cssText.split('{', 1)[0]}{${inner}}`;
    }

    return () => {
      let css = '';
      for (const sheet of document.styleSheets) {
        const position = marker.compareDocumentPosition(sheet.ownerNode ?? marker);
        if (sheet.href || !(position & Node.DOCUMENT_POSITION_FOLLOWING)) continue;
        const known = seen.get(sheet) ?? { count: 0, css: '' };
        // A library may insert a rule anywhere, so a sheet that has changed is read whole.
        if (sheet.cssRules.length !== known.count) known.css = [...sheet.cssRules].map(read).join('');
        seen.set(sheet, { ...known, count: sheet.cssRules.length });
        css += known.css;
      }
      for (const { style } of [document.documentElement, document.body])
        css += repeat(own, style, '!important');
      if (rootStyles.textContent !== css) rootStyles.textContent = css;
    };
  }

  function start(marker: Element, own: string) {
    function add(css: string, index = elements.length) {
      const element = (elements[index] ??= document.createElement('style'));
      element.textContent = css;
      if (!element.isConnected) rootStyles.before(element);
      if (element.sheet) confine(element.sheet.cssRules, own);
    }
    marker.before(rootStyles);
    announcement.styles.forEach(add);
    const { onStyle } = announcement;
    announcement.onStyle = (css, index) => {
      onStyle?.(css, index);
      add(css, index);
    };
    const follow = followPage(marker, own);
    const observer = new MutationObserver(follow);
    observer.observe(document.documentElement, { attributeFilter: ['style'] });
    observer.observe(document.body, { attributeFilter: ['style'] });
    observer.observe(document, { childList: true, characterData: true, subtree: true });
    follow();

    return () => {
      observer.disconnect();
      announcement.onStyle = onStyle;
      for (const element of [rootStyles, ...elements.splice(0)]) element.remove();
    };
  }

  announcement.attachStyles = (module) => {
    const marker = document.querySelector(markerSelector);
    if (!marker) return;
    if (users++ === 0) stop = start(marker, `[data-mullion-module="${CSS.escape(module)}"]`);
    return () => void (--users === 0 && stop());
  };
}
