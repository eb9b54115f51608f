// Each check follows its format's own lengths to the end. A read past the last byte throws a RangeError.
import { crc32 } from '../archive/crc32.ts';
import { imageTypeOf } from './image-types.ts';

type Check = (view: DataView, bytes: Uint8Array) => boolean;

const isWholePng: Check = (view, bytes) => {
  const endChunk = 0x49454e44;
  for (let at = 8; ;) {
    const end = at + 8 + view.getUint32(at);
    if (view.getUint32(end) !== crc32(bytes.subarray(at + 4, end))) return false;
    if (view.getUint32(at + 4) === endChunk) return true;
    at = end + 4;
  }
};

const isWholeJpeg: Check = (view) => {
  const endMarker = 0xffd9;
  for (let at = 2; ;) {
    const marker = view.getUint16(at);
    if (marker === endMarker) return true;
    // A segment is skipped by its length, as it may hold a thumbnail with an end of its own.
    const hasLength = (marker >= 0xffc0 && marker < 0xffd0) || (marker > endMarker && marker < 0xffff);
    at += hasLength ? 2 + view.getUint16(at + 2) : 1;
  }
};

const isWholeGif: Check = (view) => {
  const [extension, frame, trailer] = [0x21, 0x2c, 0x3b];
  const paletteSize = (flags: number) => (flags & 0x80 ? 6 << (flags & 7) : 0);
  for (let at = 13 + paletteSize(view.getUint8(10)); ; at++) {
    const block = view.getUint8(at);
    if (block !== extension && block !== frame) return block === trailer;
    at += block === extension ? 2 : 11 + paletteSize(view.getUint8(at + 9));
    while (view.getUint8(at) > 0) at += 1 + view.getUint8(at);
  }
};

const isWholeWebp: Check = (view) => 8 + view.getUint32(4, true) <= view.byteLength;

/** Some programs write a wrong size for the file, so the pixels are counted. */
const isWholeBmp: Check = (view) => {
  const isOs2 = view.getUint32(14, true) === 12;
  const [width, height, depth] = isOs2
    ? [view.getUint16(18, true), view.getUint16(20, true), view.getUint16(24, true)]
    : [view.getInt32(18, true), view.getInt32(22, true), view.getUint16(28, true)];
  const isCompressed = !isOs2 && [1, 2, 4, 5].includes(view.getUint32(30, true));
  const size = isCompressed
    ? view.getUint32(34, true)
    : Math.ceil((width * depth) / 32) * 4 * Math.abs(height);
  return view.getUint32(10, true) + size <= view.byteLength;
};

const checks: Partial<Record<string, Check>> = {
  'image/png': isWholePng,
  'image/jpeg': isWholeJpeg,
  'image/gif': isWholeGif,
  'image/webp': isWholeWebp,
  'image/bmp': isWholeBmp,
};

/** Whether an image is all there. Bytes after its end do no harm. */
export function isWholeImage(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    return checks[imageTypeOf(bytes) ?? '']?.(view, bytes) ?? false;
  } catch {
    return false;
  }
}
