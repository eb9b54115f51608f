// SVG is absent on purpose: it can carry scripts, and the devices cannot draw it.
const signatures = {
  'image/png': /^\x89PNG\r\n/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/bmp': /^BM/,
};

export const imageEndings = ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.bmp'];

export const imageEndingOf = (name: string) =>
  imageEndings.find((ending) => name.toLowerCase().endsWith(ending));

export function imageTypeOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return Object.entries(signatures).find(([, signature]) => signature.test(start))?.[0];
}
