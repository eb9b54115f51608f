// These functions are sent to the page as text, so each uses nothing but its arguments and the page's globals.
import type { Point } from './driver.ts';

declare global {
  interface Window {
    /** Each error that the page has logged or thrown, and each violation of its policy. */
    problems: string[];
  }
}

/** Classic WebDriver has no events, so the page keeps its own record. */
export function recordProblems(): void {
  const problems: string[] = (window.problems = []);
  const print = console.error;
  console.error = (...parts: unknown[]) => {
    const { module, version, code, message } = Object(parts[2]) as Record<string, string | undefined>;
    problems.push(module ? `${module} ${version} ${code}: ${message}` : parts.join(' '));
    print(...parts);
  };
  addEventListener('securitypolicyviolation', (event) => {
    problems.push(`Violation of ${event.effectiveDirective} by ${event.blockedURI}`);
  });
  // The host claims a module's error after this listener has run, and logs it.
  const unlessClaimed = (event: Event, error: unknown) =>
    setTimeout(() => event.defaultPrevented || problems.push(`Uncaught ${String(error)}`));
  addEventListener('error', (event) => unlessClaimed(event, event.message));
  addEventListener('unhandledrejection', (event) => unlessClaimed(event, event.reason));
}

/** The middle of the control with this name, once a click there would reach it. */
export function findTarget(name: string): Point | undefined {
  const controls = document.querySelectorAll<HTMLInputElement>('a, button, input, textarea, [role=tab]');
  for (const control of controls) {
    const label = control.getAttribute('aria-label') ?? (control.labels?.[0] ?? control).textContent;
    if (label.trim() !== name || control.disabled || !control.checkVisibility()) continue;
    control.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const { left, top, width, height } = control.getBoundingClientRect();
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
    if (control.contains(document.elementFromPoint(x, y))) return { x, y };
  }
}

/** The text of what shows and matches, a line for each. */
export function readText(selector: string): string {
  const shown = [...document.querySelectorAll<HTMLElement>(selector)].filter((each) =>
    each.checkVisibility(),
  );
  return shown.map((each) => each.innerText.trim()).join('\n');
}

/** The focused field's text, with a bar at the caret. */
export function readCaret(): string | undefined {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  return `${field.value.slice(0, field.selectionStart ?? 0)}|${field.value.slice(field.selectionEnd ?? 0)}`;
}

export function readStyle(selector: string, property: string): string | undefined {
  const element = document.querySelector(selector);
  return element ? getComputedStyle(element).getPropertyValue(property) : undefined;
}

/** Writes to the history more often than WebKit allows, as a key that is held down may. */
export function exhaustHistory(): void {
  try {
    for (let count = 0; count < 150; count++) history.replaceState(history.state, '');
  } catch {
    // WebKit throws at its limit.
  }
}
