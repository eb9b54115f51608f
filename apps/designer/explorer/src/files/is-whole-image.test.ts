import { isWholeImage } from './is-whole-image.ts';

const fromHex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const images = {
  PNG: Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  ),
  // A segment with a thumbnail's end in it, and a scan with an escaped 0xff, a restart and padding.
  JPEG: fromHex('ffd8 ffe1 0006 ffd8ffd9 ffda 0003 00 12ff0034 ffd0 56 ff ffd9'),
  GIF: fromHex(
    '474946383961 01000100800000 000000ffffff 21f9040100000000 2c000000000100010000 02023b0100 3b',
  ),
  WebP: fromHex('52494646 10000000 57454250 5650384c 04000000 2f000000'),
  BMP: fromHex('424d 00000000 00000000 1a000000 0c000000 0100 0200 0100 1800 0000ff00 ff000000'),
};

test.each(Object.entries(images))(
  'a %s is whole with bytes after its end, and with any missing is not',
  (_, image) => {
    expect(isWholeImage(image)).toBe(true);
    expect(isWholeImage(Buffer.concat([image, Buffer.alloc(9)]))).toBe(true);
    expect([...image.keys()].filter((length) => isWholeImage(image.subarray(0, length)))).toEqual([]);
  },
);

test('a PNG with a changed byte is not whole', () => {
  const changed = (at) => images.PNG.map((byte, index) => (index === at ? byte ^ 1 : byte));
  expect([...images.PNG.keys()].slice(8).filter((at) => isWholeImage(changed(at)))).toEqual([]);
});
