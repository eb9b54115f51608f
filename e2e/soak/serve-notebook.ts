import type { Page } from '@playwright/test';
import { json } from 'node:stream/consumers';
import type { Site } from '../support/create-site.ts';

/** What a release of the notebook asks of its server. */
export interface Call {
  readonly version: string;
  readonly what: 'lock' | 'unlock' | 'load' | 'save';
  readonly text?: string;
}

interface Request extends Call {
  /** The release whose view showed once the code that sent this had ended. */
  readonly open?: string;
  /** That code sent nothing after this. */
  readonly isLast: boolean;
}

/** Runs in the page. Requests go one by one, or the network could put a lock before the unlock that preceded it. */
function connect() {
  let queue: Promise<unknown> = Promise.resolve();
  let count = 0;
  window.soakSend = async (call) => {
    const number = ++count;
    // A swap is synchronous, so this is after it.
    await Promise.resolve();
    const views = [...document.querySelectorAll<HTMLElement>('[data-notebook]')];
    const open = views.find((view) => view.checkVisibility())?.dataset.notebook;
    const body = JSON.stringify({ ...call, open, isLast: number === count } satisfies Request);
    const answer = queue.then(async () => (await fetch('/notebook-api', { method: 'POST', body })).text());
    queue = answer;
    return answer;
  };
}

/** The server's side of the notebook. It obeys every request, as a simple server would, and complains of harmful ones. */
export async function serveNotebook(page: Page, site: Site, complain: (problem: string) => void) {
  /** The server's draft, and then each text that the field has had since. */
  const texts = ['Begun yesterday'];
  /** Releases whose fault only a swap can find, so that their views do start. */
  const failingLate = new Set<string>();
  const counts = { locks: 0, saves: 0, takenBack: 0 };
  let holder: string | undefined;

  function findFault({ version, what, text = '', open }: Request) {
    if (what === 'save' && !texts.includes(text))
      return `The server's draft '${texts[0]}' was overwritten with '${text}' by notebook ${version}.`;
    if (what === 'unlock')
      return holder !== version && `The lock was lost: notebook ${version} freed that of ${holder}.`;
    if (version !== open && !failingLate.has(version))
      return `A view that does not run sent a request: notebook ${version} asked to ${what}.`;
    if (holder !== (what === 'lock' ? undefined : version))
      return `The lock was ${holder ? `held by ${holder}` : 'free'} when notebook ${version} asked to ${what}.`;
  }

  function obey({ version, what, text = '' }: Request) {
    if (what === 'unlock') holder = undefined;
    if (what === 'lock') {
      holder = version;
      counts[failingLate.has(version) ? 'takenBack' : 'locks']++;
    }
    if (what === 'save') {
      // Earlier texts are forgotten, so going back to one counts as overwriting.
      texts.splice(0, texts.indexOf(text));
      counts.saves++;
    }
  }

  site.misbehave('/notebook-api', async (incoming, response) => {
    // The page may close in the middle of a request.
    const request = (await json(incoming).catch(() => undefined)) as Request | undefined;
    if (!request) return;
    const fault = findFault(request);
    if (fault) complain(fault);
    obey(request);
    if (request.isLast && holder !== request.open)
      complain(`The lock was lost: the open view is of ${request.open}, and the holder is ${holder}.`);
    response.end(texts[0]);
  });
  await page.addInitScript(connect);

  return {
    counts,
    readDraft: () => texts[0],
    readHolder: () => holder,
    /** Call it before the key goes down, as the save may arrive before the driver hears of the key. */
    expectText: (text: string) => void texts.push(text),
    allowStart: (version: string) => void failingLate.add(version),
  };
}
export type NotebookServer = Awaited<ReturnType<typeof serveNotebook>>;
