// Preloaded into the command: kills it just before its nth change to a site, and else prints how many it made.
import files from 'node:fs/promises';
import http from 'node:http';
import { syncBuiltinESMExports } from 'node:module';

let steps = 0;
function step() {
  if (++steps === Number(process.env.KILL_AT_STEP)) process.kill(process.pid, 'SIGKILL');
}

const { rename } = files;
files.rename = (...args) => {
  step();
  return rename(...args);
};
const { request } = http;
http.request = (options, ...rest) => {
  if (options.method === 'PUT') step();
  return request(options, ...rest);
};
syncBuiltinESMExports();
process.on('exit', () => console.log(`steps: ${steps}`));
