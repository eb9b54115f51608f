import { findSender } from './find-sender.ts';

it.each([
  ['127.0.0.1', undefined],
  ['::1', undefined],
  ['::ffff:127.0.0.1', undefined],
  ['192.0.2.1', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['2001:DB8:0:01:2:3:4:5', '2001:db8:0:1::/64'],
  ['2001:db8::1', '2001:db8:0:0::/64'],
  ['fe80::1%eth0', 'fe80:0:0:0::/64'],
])('HLT-6 without a proxy, %s is %s whatever its header says', (peer, sender) =>
  expect(findSender(peer, '198.51.100.9', false)).toBe(sender),
);

it.each([
  ['198.51.100.9, 192.0.2.1', '192.0.2.1'],
  ['192.0.2.1:5678', '192.0.2.1'],
  ['[2001:db8::1]:443', '2001:db8:0:0::/64'],
  ['192.0.2.1, unknown', '127.0.0.1'],
  ['', '127.0.0.1'],
])('HLT-6 behind a proxy, %j is %s', (header, sender) =>
  expect(findSender('127.0.0.1', header, true)).toBe(sender),
);
