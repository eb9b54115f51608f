import { CliError } from '../cli-error.ts';

/** Whether a path stays inside the folder that it is taken from, on every system. */
export function isInnerPath(path: string): boolean {
  return !/[\\\0]|^[a-z]:/i.test(path) && path.split('/').every((part) => !/^\.{0,2}$/.test(part));
}

export function assertInnerPath(path: string): string {
  if (isInnerPath(path)) return path;
  throw new CliError('PATH_OUTSIDE_SITE', `A path must stay inside the site, and '${path}' does not.`);
}

/** A path as a URL. S3 reads a `+` there as a space, so that is escaped too. */
export const toUrlPath = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
