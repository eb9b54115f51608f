import type { Announcement } from './put-styles-in-page.ts';

/**
 * Goes into a module that imports a package's CSS, so it can use nothing from outside its own body. It applies the
 * rules of `aimOutside` for as long as the module runs. The module brings this along, so no shell pays for it.
 */
export function stylePopUps(announcement: Announcement, comment: string, placeholder: string): void {
  const taken = '[data-mullion-host],[data-mullion-module],[data-mullion-page]';
  const filter = `:where(body :not(${taken},:is(${taken}) *,:has([data-mullion-host])))`;
  const { attachStyles } = announcement;
  let users = 0;
  let stop: () => void;

  // What `body` holds before any such module has run is the page's own, such as a footer in its HTML.
  // The host marks the shell's portals, with another value.
  if (!document.querySelector('[data-mullion-page=""]'))
    for (const child of document.querySelectorAll('body > *')) child.setAttribute('data-mullion-page', '');

  function start(scope: string | undefined) {
    const sheet = new CSSStyleSheet();
    const { cssRules } = sheet;
    function add(css: string, index = cssRules.length) {
      const end = css.startsWith(comment) ? css.indexOf('*/') : 0;
      const outside = css.slice(0, end).slice(comment.length).replaceAll(placeholder, filter);
      if (index < cssRules.length) sheet.deleteRule(index);
      sheet.insertRule(`@media all{${outside}}`, index);
      if (!scope) return;
      const group = cssRules[index] as CSSGroupingRule;
      if (announcement.confine) announcement.confine(css, group, 0);
      else group.insertRule(`${scope}{${css}}`, 0);
    }
    announcement.styles.forEach(add);
    const { onStyle } = announcement;
    announcement.onStyle = (css, index) => {
      onStyle?.(css, index);
      add(css, index);
    };
    document.adoptedStyleSheets.push(sheet);
    return () => {
      announcement.onStyle = onStyle;
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }

  announcement.attachStyles = (module) => {
    const detach = attachStyles?.(module);
    // The host leaves all of a module's styles to this function, so it applies the scoped ones too.
    const scope = `@scope ([data-mullion-module="${CSS.escape(module)}"]) to ([data-mullion-module])`;
    if (users++ === 0) stop = start(detach ? undefined : scope);
    return () => {
      if (--users === 0) stop();
      detach?.();
    };
  };
}
