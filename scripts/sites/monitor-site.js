import { request as send } from 'node:http';
import { startMonitor } from '../../packages/cli/dist/monitor/start-monitor.js';

/** Where a sample's pages report. */
export const intakePath = '/health';

/**
 * Starts a monitor for a site, with its file beside that. If the admin port is taken, it picks a free one.
 * @param {string} site
 * @param {number} adminPort
 */
export async function monitorSite(site, adminPort) {
  const options = { site, data: `${site}.health.json`, port: 0, warn: console.error };
  const monitor = await startMonitor({ ...options, adminPort }).catch((error) =>
    error.code === 'PORT_IN_USE' ? startMonitor({ ...options, adminPort: 0 }) : Promise.reject(error),
  );
  return {
    ...monitor,
    /**
     * Passes pages' reports to the intake, as a web server would.
     * @param {import('node:http').RequestListener} serve
     * @returns {import('node:http').RequestListener}
     */
    before: (serve) => (request, response) => {
      if (request.url !== intakePath) return serve(request, response);
      const passing = send(monitor.intake, { method: request.method, headers: request.headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode ?? 502)),
      );
      request.pipe(passing.on('error', () => response.destroy()));
    },
  };
}
