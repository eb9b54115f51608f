import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { findCommand } from './programs.js';

/**
 * Runs a server as a child of this process, which ends it on leaving.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.Signals} signal what ends it
 * @param {NodeJS.ProcessEnv} [env]
 */
export function startDaemon(command, args, signal, env) {
  const child = spawn(findCommand(command) ?? command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (text) => (log = (log + text).slice(-2000)));
  const exited = once(child, 'exit');
  const end = () => void child.kill(signal);
  process.once('exit', end);

  return {
    /** @param {string} url */
    async answers(url) {
      const deadline = Date.now() + 90_000;
      while (!(await fetch(url, { method: 'HEAD' }).catch(() => false))) {
        if (child.exitCode !== null || child.signalCode || Date.now() > deadline) {
          throw new Error(`${command} did not come up at ${url}.\n${log}`);
        }
        await setTimeout(100);
      }
    },
    async stop() {
      process.off('exit', end);
      end();
      await exited;
    },
  };
}
