import { MullionError } from '@mullion/infrastructure';
import { limits } from '../files/limits.ts';
import { codePages, utf8 } from './code-pages.ts';

export interface ZipEntry {
  readonly name: string;
  /** Set if the name is not ASCII, and the zip does not say that it is UTF-8. */
  readonly legacyName?: Uint8Array;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packed: Uint8Array;
}

const signatures = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const inZip64 = 0xffffffff;

/**
 * Lists a zip's entries, still packed. fflate's own readers won't do: one cuts a file off at the size
 * that its header claims, and the other takes bytes inside a streamed file for the next header.
 */
export function readZipDirectory(zip: Uint8Array, zipName: string, codePage = utf8): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));

  function findDirectory() {
    // The end record may be followed by a comment of up to 65,535 bytes.
    let end = zip.length - 22;
    while (u32(end) !== signatures.end) if (zip.length - --end > 22 + 0xffff) throw new RangeError();
    if (end < 20 || u32(end - 20) !== signatures.zip64Locator)
      return { count: u16(end + 10), start: u32(end + 16) };
    const end64 = u64(end - 12);
    return { count: u64(end64 + 32), start: u64(end64 + 48) };
  }

  function readEntry(at: number): ZipEntry {
    if (u32(at) !== signatures.entry) throw new RangeError();
    const nameEnd = at + 46 + u16(at + 28);
    // Numbers too large for their fields follow one another in the extra field with the id 1.
    let extra = nameEnd;
    while (extra < nameEnd + u16(at + 30) && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let wide = 0;
    const [, size = 0, header = 0] = [24, 20, 42].map((field) =>
      u32(at + field) === inZip64 ? u64(extra + 4 + 8 * wide++) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const bytes = zip.subarray(at + 46, nameEnd);
    const isKnown =
      bytes.every((byte) => byte < 128) || ((u16(at + 8) & 0x800) !== 0 && utf8.decode(bytes) !== undefined);
    return {
      name: (isKnown ? utf8 : codePage).decode(bytes) ?? codePages[0].decode(bytes) ?? '',
      legacyName: isKnown ? undefined : bytes,
      isEncrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      packed: zip.subarray(start, start + size),
    };
  }

  try {
    const { count, start } = findDirectory();
    if (count > limits.zipEntries) {
      throw new MullionError(
        'TOO_LARGE',
        `${zipName} has more than the limit of ${limits.zipEntries.toLocaleString('en')} entries.`,
      );
    }
    const entries: ZipEntry[] = [];
    for (let at = start; entries.length < count; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
      entries.push(readEntry(at));
    }
    // Entries that share their bytes would make a small zip cost any amount of work.
    if (entries.reduce((sum, { packed }) => sum + packed.length, 0) > zip.length) throw new RangeError();
    return entries;
  } catch (cause) {
    if (cause instanceof MullionError) throw cause;
    throw new MullionError('ZIP_BROKEN', `${zipName} is not a zip file, or it is incomplete.`, { cause });
  }
}
