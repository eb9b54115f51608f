import type { Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mullionBin } from './run-mullion.ts';
import { test as base } from './test.ts';

interface Running {
  readonly url: string;
  /** What it has written to stderr so far. */
  log(): string;
  interrupt(): Promise<unknown>;
}

export const test = base.extend<{ start(args: string[], cwd: string, env?: object): Promise<Running> }>({
  // Pages close before the command ends, and the command ends before the site that `context` depends on.
  async start({ context }, provide) {
    const ends: (() => Promise<unknown>)[] = [];
    await provide(async (args, cwd, env) => {
      const child = spawn(process.execPath, args, { cwd, env: { ...process.env, PORT: '0', ...env } });
      const exited = once(child, 'exit');
      const interrupt = async () => {
        child.kill('SIGINT');
        return (await exited)[0];
      };
      ends.push(interrupt);
      let errors = '';
      child.stderr.on('data', (text) => (errors += text));
      const [line] = await Promise.race([once(child.stdout, 'data'), exited]);
      const url = /http:\S+/.exec(String(line))?.[0];
      if (!url) throw new Error(errors);
      return { url, interrupt, log: () => errors };
    });
    await Promise.all(context.pages().map((page) => page.close()));
    await Promise.all(ends.map((end) => end()));
  },
});

export const dev = (...args: string[]) => [mullionBin, 'dev', '--port', '0', ...args];
export const problems = (page: Page) => page.getByRole('region', { name: 'Development problems' });
/** The end of the command cuts the page's stream of events. */
export const streamCut = '/__mullion/events';
