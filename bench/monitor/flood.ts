import { connect } from 'node:net';

const connections = 16;
const requestsAtOnce = 16;

/** A browser's report from an address of its own. One in ten is of a failure, with a message that no other has. */
function writeRequest(index: number) {
  const stack = '    at save (https://shop.test/modules/orders/1/remote-entry.js?v=1:1:234)\n'.repeat(6);
  const error = index % 10 === 0 ? { phase: 'run', message: `No order ${index}`, stack } : undefined;
  const report = { module: 'orders', version: '1', step: '', kind: error ? 'failed' : 'ran', error };
  const body = JSON.stringify({ formatVersion: 1, reports: [report] });
  const address = [10, (index >> 16) & 255, (index >> 8) & 255, index & 255].join('.');
  return `POST / HTTP/1.1\r\nHost: monitor\r\nContent-Type: text/plain\r\nX-Forwarded-For: ${address}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
}

/**
 * Sends the reports numbered from `first`, one in each request, and gives how many were taken in a second.
 * It pipelines on bare sockets, as Node's own client is slower than either server.
 */
export async function flood(url: string, first: number, count: number): Promise<number> {
  let next = first;
  const send = () =>
    new Promise<void>((resolve, reject) => {
      const socket = connect(Number(new URL(url).port), '127.0.0.1').setEncoding('latin1');
      let [awaited, rest] = [0, ''];
      function sendMore() {
        awaited = Math.min(requestsAtOnce, first + count - next);
        if (awaited > 0) socket.write(Array.from({ length: awaited }, () => writeRequest(next++)).join(''));
        else socket.end(resolve);
      }
      socket.on('error', reject).on('connect', sendMore);
      socket.on('close', () => reject(new Error('The server closed a connection.')));
      socket.on('data', (text: string) => {
        const answers = (rest + text).split('\r\n\r\n');
        rest = answers.pop() ?? '';
        const refusal = answers.find((answer) => !answer.startsWith('HTTP/1.1 204'));
        if (refusal !== undefined) socket.destroy(new Error(`A report got ${refusal}`));
        else if ((awaited -= answers.length) === 0) sendMore();
      });
    });
  const start = performance.now();
  await Promise.all(Array.from({ length: connections }, send));
  return count / ((performance.now() - start) / 1000);
}
