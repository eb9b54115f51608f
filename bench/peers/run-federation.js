// The federation peer's counterpart to `mullion build --out DIR` and `mullion dev`, for the current folder:
// `run-federation.js build DIR [--dts]`, or `run-federation.js dev`.
import webpack from 'webpack';
import { findFreePorts } from '../../scripts/checks/find-free-ports.js';
import { createFederationConfig } from './create-federation-config.js';

const [command, path, flag] = process.argv.slice(2);
const config = createFederationConfig('.', {
  mode: command === 'dev' ? 'development' : 'production',
  dts: flag === '--dts',
});

if (command === 'dev') {
  const { default: DevServer } = await import('webpack-dev-server');
  const [port] = await findFreePorts(1);
  const headers = { 'Access-Control-Allow-Origin': '*' };
  // No module accepts a hot update, so trying one would only delay the reload.
  const options = { host: '127.0.0.1', port, headers, hot: false, static: false, client: { overlay: false } };
  await new DevServer(options, webpack({ ...config, stats: 'errors-only' })).start();
  console.log(`Developing at http://127.0.0.1:${port}/`);
} else {
  webpack({ ...config, output: { ...config.output, path } }, (error, stats) => {
    if (error || stats?.hasErrors()) throw error ?? new Error(stats?.toString('errors-only'));
  });
}
