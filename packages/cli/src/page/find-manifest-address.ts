/** The manifest's address, as the first lines of a shell's page have it; otherwise the default. */
export function findManifestAddress(html: string): string {
  const [, first = ''] = /<script\b[^>]*>([^]*?)<\/script>/.exec(html) ?? [];
  if (!first.includes('mullionManifest')) return 'manifest.json';
  // The minifier keeps the setting as a field, or writes its value where it is used.
  const [, address] = /(?:\bmanifest"?:|new URL\()"([^"\\]+)"/.exec(first) ?? [];
  return address ?? 'manifest.json';
}
