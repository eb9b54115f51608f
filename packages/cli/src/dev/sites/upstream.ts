/** The site behind the proxy. Paths are the same on both sides, so a page's own links hold. */
export interface Upstream {
  /** The path and query of its page. */
  readonly page: string;
  /** Set if it is a web server. */
  readonly origin?: string;
  /** Follows no redirect. `path` starts with a slash, and may have a query. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
}
