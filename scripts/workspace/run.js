import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { root } from './root.js';

/**
 * Runs a program at the repository's root, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<boolean>}
 */
export function run(program, args, options) {
  return new Promise((resolve) => {
    spawn(program, args, { cwd: root, stdio: 'inherit', ...options })
      .on('error', (error) => {
        console.error(`Cannot run ${program}: ${error.message}`);
        resolve(false);
      })
      .on('close', (code) => resolve(code === 0));
  });
}

/**
 * Runs one of the workspace's installed tools.
 * @param {string} tool
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function runTool(tool, args, options) {
  // Windows starts a package's command only through a shell.
  return run(join(root, 'node_modules/.bin', tool), args, {
    shell: process.platform === 'win32',
    ...options,
  });
}
