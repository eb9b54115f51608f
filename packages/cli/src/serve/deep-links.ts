import { insideRelease } from './headers-for.ts';
import { wantsHtml } from './negotiate.ts';

/** A path in a site that has this base. A proxy in front may have taken the base off already. */
export function withinSite(pathname: string, base = '/'): string {
  return `${pathname}/`.startsWith(base) ? pathname.slice(base.length - 1) || '/' : pathname;
}

/** Whether a request that finds no file gets the page. A script or an image that is missing must stay a 404. */
export function getsPage(path: string, accept: string | null | undefined): boolean {
  return wantsHtml(accept) && !insideRelease.test(path) && !/\/\./.test(path);
}
