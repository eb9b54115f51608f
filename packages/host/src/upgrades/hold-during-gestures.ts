import type { Dispose } from '@mullion/infrastructure';
import type { Runtime } from '@mullion/infrastructure/hosting';

/** Each gesture is an event that starts it, and those that end it. */
const gestures = [
  ['compositionstart', 'compositionend', 'focusout'],
  ['pointerdown', 'pointerup', 'pointercancel', 'contextmenu', 'blur'],
  ['dragstart', 'dragend', 'drop', 'pointerdown'],
] as const;

/** Replacing an element under a pressed button, a drag or a half-composed character would lose the input. */
export function holdDuringGestures({ holds }: Runtime, signal: AbortSignal): void {
  for (const [start, ...ends] of gestures) {
    let releases: Dispose[] = [];
    const end = (event: Event) => {
      if (event.type === 'blur' && event.target !== window) return;
      for (const release of releases.splice(0)) release();
    };
    const begin = (event: Event) => {
      end(event);
      const modules = event.composedPath().map((node) => (node as HTMLElement).dataset?.mullionModule);
      releases = modules.flatMap((module) => (module ? holds.take(module) : []));
    };
    addEventListener(start, begin, { capture: true, signal });
    for (const type of ends) addEventListener(type, end, { capture: true, signal });
  }
}
