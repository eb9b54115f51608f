import { Features, transform } from 'lightningcss';
import { parse, type Rule } from 'postcss';

/** In a module's stylesheet, a comment that starts with this holds the rules for pop-ups. The host skips it. */
export const outsideComment = '/*mullion-outside ';
/** Stands for the long condition that `stylePopUps` puts in its place. */
export const outsideFilter = '[mullion-outside]';

/** A reset such as `h1` or `*` would restyle the shell's portals, which lie in `body` too. */
const namesSomething = (selector: string) =>
  /[.#]|\[data-|(^|[\s>+~(])[a-z]+-/.test(selector.replace(/:not\([^()]*\)/g, ''));

function addFilter(selector: string): string {
  const tokens = [
    ...selector.matchAll(/\\.|"(?:\\.|[^"\\])*"|(::|:(?:before|after|first-line|first-letter)\b)/g),
  ];
  const end = tokens.find(([, pseudoElement]) => pseudoElement)?.index ?? selector.length;
  return selector.slice(0, end) + outsideFilter + selector.slice(end);
}

/** `html` and `body` are the shell's, so each pop-up gets their variables instead. */
function handDownVariables(rule: Rule) {
  if (!/:root|(?<![\w.#-])(html|body)(?![\w-])/.test(rule.selector)) return;
  const variables = rule.nodes.flatMap((node) => (node.type === 'decl' && node.variable ? node.clone() : []));
  const selector = `:is(${rule.selector}):where(html,body) :where(body>*)${outsideFilter}`;
  if (variables.length > 0) rule.cloneBefore({ selector }).removeAll().append(variables);
}

/** Rewrites a package's CSS for what lies outside the shell and all views. */
export function aimOutside(css: string): string {
  const { code } = transform({
    filename: 'styles.css',
    code: Buffer.from(css),
    minify: true,
    errorRecovery: true,
    include: Features.Nesting,
  });
  const root = parse(Buffer.from(code).toString());
  // These rules travel inside a comment, which can't hold another, such as a licence.
  root.walkComments((comment) => void comment.remove());
  // The module's scoped copy defines these for the whole page.
  root.walkAtRules(
    (rule) =>
      void (/^(media|supports|layer|container|scope|starting-style)$/.test(rule.name) || rule.remove()),
  );
  const rules: Rule[] = [];
  root.walkRules((rule) => void rules.push(rule));
  for (const rule of rules) {
    handDownVariables(rule);
    const selectors = rule.selectors.filter(namesSomething).map(addFilter);
    if (selectors.length > 0) rule.selector = selectors.join();
    else rule.remove();
  }
  const text = root.toString();
  return text.includes(outsideFilter) ? text : '';
}
