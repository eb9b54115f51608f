import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Answers any message with the memory that is in use after a collection. */
const probe = `process.on('message', () => { gc(); process.send(process.memoryUsage()); });`;

/** Starts a Node program that prints its URLs as `mullion monitor --json` does. */
export async function startServer(args: string[]) {
  const flags = ['--expose-gc', '--import', `data:text/javascript,${encodeURIComponent(probe)}`];
  const child = spawn(process.execPath, [...flags, ...args], { stdio: ['ignore', 'pipe', 'inherit', 'ipc'] });
  const ended = once(child, 'exit');
  const [line] = (await Promise.race([child.stdout && once(child.stdout, 'data'), ended])) as unknown[];
  if (!Buffer.isBuffer(line)) throw new Error('A server ended as it started.');
  return {
    ...(JSON.parse(line.toString()) as { intake: string; admin?: string }),
    async measureMemory() {
      child.send('');
      return ((await once(child, 'message')) as [NodeJS.MemoryUsage])[0];
    },
    async stop() {
      child.kill();
      await ended;
    },
  };
}
