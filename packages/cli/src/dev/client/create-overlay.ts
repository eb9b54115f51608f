import type { Problem } from './status.ts';

const css = `
:host { all: initial; }
section {
  position: fixed; inset: auto 0.75rem 0.75rem; z-index: 2147483647; box-sizing: border-box;
  width: auto; max-width: 56rem; max-height: 45vh; margin: 0 auto; padding: 0.25rem 1rem 1rem; overflow: auto;
  border: 0; border-top: 4px solid #ff6b6b; border-radius: 0.625rem; box-shadow: 0 8px 32px #0007;
  background: #1c2033; color: #f5f6fb; color-scheme: dark; font: 0.875rem/1.5 system-ui, sans-serif;
}
h2 { margin: 0.75rem 0 0.5rem; color: #ffb3b3; font-size: 1rem; overflow-wrap: anywhere; }
pre {
  margin: 0; white-space: pre-wrap; overflow-wrap: anywhere;
  font: 0.8125rem/1.5 ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
button {
  position: sticky; top: 0.5rem; float: right; margin: 0.5rem 0 0 1rem; padding: 0.25rem 0.75rem; cursor: pointer;
  border: 1px solid #aab1cc; border-radius: 0.375rem; background: #1c2033; color: inherit; font: inherit;
}
:focus-visible { outline: 2px solid #9db0ff; outline-offset: 2px; }`;

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (Node | string)[]) {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

/** Returns the function that shows problems above the page. It takes no focus, and blocks nothing. */
export function createOverlay(): (problems: readonly Problem[]) => void {
  const host = document.createElement('mullion-dev-problems');
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];

  const dismiss = element('button', 'Dismiss');
  dismiss.addEventListener('click', () => host.remove());
  const list = Object.assign(element('div'), { role: 'alert' });
  const panel = Object.assign(element('section', dismiss, list), {
    ariaLabel: 'Development problems',
    tabIndex: 0,
    // The top layer lifts it above an open dialog.
    popover: 'manual',
  });
  root.append(panel);

  let shown = '[]';
  return (problems) => {
    if (shown === (shown = JSON.stringify(problems))) return;
    list.replaceChildren(
      ...problems.flatMap(({ title, text }) => [element('h2', title), element('pre', text)]),
    );
    host.remove();
    if (problems.length === 0) return;
    document.body.append(host);
    panel.showPopover();
  };
}
