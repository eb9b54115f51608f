import { isOwnHost } from './is-own-host.ts';

it.each([
  ['LOCALHOST:8080', '127.0.0.1', true],
  ['[::1]:8080', '::1', true],
  ['desk.example', 'desk.example', true],
  ['192.0.2.7:8080', '0.0.0.0', true],
  ['192.0.2.7:8080', '127.0.0.1', false],
  ['rebound.example', '0.0.0.0', false],
  ['127.0.0.1.rebound.example', '127.0.0.1', false],
  ['localhost:80@rebound.example', '127.0.0.1', false],
  [undefined, '127.0.0.1', false],
])('takes Host %s, on %s, for its own: %s', (header, listensOn, expected) => {
  expect(isOwnHost(header, listensOn)).toBe(expected);
});
