// Two releases' copies of a library such as antd share one <style> element, and whichever unmounts first removes it.
// They do that in an insertion effect, which runs in a trial too, and in a paused view only as it finally goes.
type Texts = ReadonlyMap<Element, string | null>;

export const readStyles = (): Texts =>
  new Map([...document.head.querySelectorAll(':scope > style')].map((style) => [style, style.textContent]));

/**
 * Call it just before views unmount. The function that it gives puts back each element that has gone since, unless
 * another has the same text. With `earlier`, it puts back those elements alone, as they were then.
 */
export function keepStyles(): (earlier?: Texts) => void {
  const places = [...readStyles().keys()].map((style) => ({ style, next: style.nextSibling }));
  return (earlier) => {
    const present = new Set(readStyles().values());
    for (const { style, next } of places.toReversed()) {
      const text = earlier ? earlier.get(style) : style.textContent;
      if (style.isConnected || !text || present.has(text)) continue;
      style.textContent = text;
      document.head.insertBefore(style, next?.parentNode === document.head ? next : null);
    }
  };
}
