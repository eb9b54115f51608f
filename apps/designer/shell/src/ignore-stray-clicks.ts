/**
 * The first click of a double click often opens or closes a dialog, a menu or a page. The second then lands
 * on whatever has come under the pointer, which the user never aimed at.
 */
export function ignoreStrayClicks(signal: AbortSignal): void {
  let first: Node | undefined;
  let isStray = false;

  function onMouse(event: MouseEvent) {
    const target = event.target as Node;
    if (event.type === 'mousedown') {
      if (event.detail <= 1) first = target;
      isStray = first !== undefined && !first.contains(target) && !target.contains(first);
    }
    if (!isStray || event.detail <= 1) return;
    event.preventDefault();
    event.stopPropagation();
  }

  for (const type of ['mousedown', 'click', 'dblclick'] as const)
    addEventListener(type, onMouse, { capture: true, signal });
}
