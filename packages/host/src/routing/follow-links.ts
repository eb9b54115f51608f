interface LinkOptions {
  readonly signal: AbortSignal;
  /** Says whether guards must be asked first, as a router would not wait for them. If they agree, it calls `click`. */
  holdBack(url: URL, click: () => void): boolean;
  /** Says whether it has taken the address. */
  open(url: URL): boolean;
}

/** The link of a plain click, if the browser would load it into this page. */
function findLink(event: MouseEvent) {
  const link = event
    .composedPath()
    .find((node) => node instanceof Element && node.matches('a[href], area[href]')) as Element | undefined;
  const href = link?.getAttribute('href') ?? '';
  const isPlain = !event.button && !event.ctrlKey && !event.metaKey && !event.shiftKey && !event.altKey;
  const isSpecial = link?.matches(
    '[download], [rel~=external], [target]:not([target=""], [target=_self]), :read-write',
  );
  if (!link || !isPlain || isSpecial || !URL.canParse(href, location.href)) return;
  const url = new URL(href, location.href);
  const isAnchor = href.includes('#') && url.pathname === location.pathname && url.search === location.search;
  return url.origin === location.origin ? { link, url, isAnchor } : undefined;
}

/** Follows links within the site with no page load. */
export function followLinks({ signal, holdBack, open }: LinkOptions): void {
  let allowed: Element | undefined;

  function beforeHandlers(event: MouseEvent) {
    const { link, url } = findLink(event) ?? {};
    if (!link || !url || link === allowed) return;
    let isAllowedAtOnce = false;
    let isDispatching = true;
    const isHeld = holdBack(url, () => {
      if (isDispatching) return void (isAllowedAtOnce = true);
      allowed = link;
      if (link instanceof HTMLElement && link.isConnected) link.click();
      else open(url);
      allowed = undefined;
    });
    isDispatching = false;
    if (!isHeld || isAllowedAtOnce) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function afterHandlers(event: MouseEvent) {
    const { url, isAnchor } = findLink(event) ?? {};
    if (url && !isAnchor && !event.defaultPrevented && open(url)) event.preventDefault();
  }

  addEventListener('click', beforeHandlers, { capture: true, signal });
  addEventListener('click', afterHandlers, { signal });
}
