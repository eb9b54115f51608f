import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from '../../scripts/checks/find-browser.js';
import { expect, test } from './index.ts';
import { outsidePlaywright } from './outside-playwright.ts';
import { startServer } from './start-server.ts';

/** A team's terminal. Its registry for `@mullion` is an empty server that records what it is asked. */
async function openTerminal(tempDir: string) {
  mkdirSync(join(tempDir, 'registry'));
  const registry = await startServer(join(tempDir, 'registry'));
  const env = {
    ...outsidePlaywright(),
    CHROMIUM_PATH: findBrowser(),
    'npm_config_@mullion:registry': registry.url,
    npm_config_prefer_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  const servers: { child: ChildProcess; closed: Promise<unknown> }[] = [];
  const bin = (cwd: string) => join(cwd, 'node_modules/.bin/mullion');
  const run = (cwd: string, program: string, ...args: string[]) =>
    new Promise<string>((resolve, reject) => {
      execFile(program, args, { cwd, env }, (error, stdout, stderr) =>
        error ? reject(new Error(error.message + stdout)) : resolve(stdout + stderr),
      );
    });

  return {
    registry,
    run,
    mullion: (cwd: string, ...args: string[]) => run(cwd, bin(cwd), ...args),
    async install(cwd: string, ...args: string[]) {
      const log = await run(cwd, 'npm', 'install', '--loglevel=http', ...args);
      expect(log).not.toMatch(/https?:\S*mullion/);
    },
    /** Starts a command that serves, and gives the URL that it prints. */
    start(cwd: string, ...args: string[]) {
      const child = spawn(bin(cwd), [...args, '--port', '0'], { cwd, env });
      servers.push({ child, closed: once(child, 'close') });
      let errors = '';
      child.stderr.on('data', (text) => (errors += text));
      return new Promise<string>((resolve, reject) => {
        child.stdout.on('data', (text) => resolve(/http:\S+/.exec(text)?.[0] ?? ''));
        child.on('close', () => reject(new Error(errors)));
      });
    },
    async close() {
      for (const { child } of servers) child.kill();
      await Promise.all([registry.stop(), ...servers.map(({ closed }) => closed)]);
    },
  };
}

export const road = test.extend<{ terminal: Awaited<ReturnType<typeof openTerminal>> }>({
  async terminal({ tempDir }, provide) {
    const terminal = await openTerminal(tempDir);
    await provide(terminal);
    await terminal.close();
  },
});
