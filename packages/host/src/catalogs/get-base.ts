import { shellInfo } from '@mullion/host/shell-info';

/** What a shell's relative URLs start from: its page, or a library's own folder. */
export function getBase(): string {
  return shellInfo.library?.base ?? document.baseURI;
}
