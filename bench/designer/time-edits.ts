import type { Page } from '@playwright/test';

/**
 * Milliseconds from each edit of the selected label until the frame that shows it has been painted.
 * An edit starts as a frame does: the wait for one is the same at any size, and would flatter the ratio.
 */
export function timeEdits(page: Page, count: number): Promise<number[]> {
  return page.evaluate(async (count) => {
    const field = document.getElementById('property-text') as HTMLTextAreaElement;
    const times: number[] = [];
    field.focus();
    for (let edit = 0; edit < count; edit++) {
      const text = `Edit ${edit}`;
      field.select();
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      document.execCommand('insertText', false, text);
      // React renders in a microtask, which still belongs to this frame.
      await Promise.resolve();
      const { port1, port2 } = new MessageChannel();
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(undefined);
      });
      times.push(performance.now() - start);
      port1.close();
      const shown = ['#surface [data-selected]', '#layout-tree [aria-selected=true] small'];
      if (shown.some((selector) => document.querySelector(selector)?.textContent !== text)) {
        throw new Error(`The frame that was timed did not show '${text}' on the surface and in the tree.`);
      }
    }
    return times;
  }, count);
}
