import { MullionError } from '@mullion/infrastructure';
import { Inflate } from 'fflate';
import { assertSize, limits } from '../files/limits.ts';
import { crc32 } from './crc32.ts';
import type { ZipEntry } from './read-zip-directory.ts';

const methods = { stored: 0, deflated: 8 };

// Deflate expands at most about 1,000 times, so one slice overshoots a limit by 4 MB at worst.
const sliceBytes = 4096;

/** Counts the bytes as they come out, as the sizes in a zip's headers may be false. */
export function unpackEntry(entry: ZipEntry): Uint8Array<ArrayBuffer> {
  const { name, packed, method } = entry;
  const refuse = (problem: string) => new MullionError('ZIP_BROKEN', `${name} ${problem}`);
  const damaged = () => refuse('is damaged in the zip. Export or copy the zip again.');
  if (entry.isEncrypted) throw refuse('is encrypted. Make the zip without a password.');
  if (method !== methods.stored && method !== methods.deflated) {
    throw refuse(`is compressed with method ${method}. Make the zip with Deflate.`);
  }

  const chunks: Uint8Array[] = [];
  let size = 0;
  function take(chunk: Uint8Array) {
    assertSize(`${name}, unpacked,`, (size += chunk.length), limits.fileBytes);
    chunks.push(chunk);
  }

  if (method === methods.stored) take(packed);
  else {
    const inflate = new Inflate(take);
    try {
      for (let at = 0; at < packed.length; at += sliceBytes) {
        // No real stream takes in this much more than it gives, and fflate is slow on what follows its end.
        if (at > size * 2 + 100_000) throw damaged();
        inflate.push(packed.subarray(at, at + sliceBytes), at + sliceBytes >= packed.length);
      }
    } catch (error) {
      throw error instanceof MullionError ? error : damaged();
    }
  }

  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  if (crc32(bytes) !== entry.checksum) throw damaged();
  return bytes;
}
