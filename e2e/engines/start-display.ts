import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { windowSize } from './driver.ts';

/** An X server with no screen, on a display number of its own choice. */
export async function startDisplay() {
  const size = `${windowSize.width}x${windowSize.height}x24`;
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', size], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  const end = () => void server.kill();
  process.once('exit', end);
  for await (const number of createInterface(server.stdout)) {
    return {
      name: `:${number}`,
      async stop() {
        process.off('exit', end);
        end();
        await exited;
      },
    };
  }
  throw new Error('Xvfb ended before it had opened a display.');
}
