import { createHash } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../../scripts/sites/write-whole.js';

const hash = (text: string) => `sha384-${createHash('sha384').update(text).digest('base64')}`;

/** Writes small builds by hand, which saves running webpack for tests that are about the site. */
export function createDistWriter(parent: string) {
  function write(files: Record<string, string>, record: object) {
    const dist = mkdtempSync(join(parent, 'dist-'));
    const hashes = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, hash(text)]));
    const all = { ...files, 'release.json': JSON.stringify({ formatVersion: 1, ...record, files: hashes }) };
    for (const [path, text] of Object.entries(all)) writeWhole(join(dist, path), text);
    return dist;
  }

  return {
    /** `code` is the body of its `activate`, `from` its package, and `files` its other files. Other fields go into the release. */
    module(
      name: string,
      version: string,
      {
        code = '',
        from,
        files,
        ...fields
      }: { code?: string; from?: string; files?: Record<string, string> } & Record<string, unknown> = {},
    ) {
      const announcement = {
        format: 1,
        container: `${name} ${version}`,
        requires: {},
        shares: [],
        chunks: {},
        styles: [],
      };
      const script = `document.currentScript.mullion = ${JSON.stringify(announcement)};
        self[document.currentScript.mullion.container] = { init() {}, get: async () => () => ({ activate(context) { ${code} } }) };`;
      const release = { version, entry: 'remote-entry.js', integrity: hash(script), ...fields };
      return write({ 'remote-entry.js': script, ...files }, { kind: 'module', name, package: from, release });
    },
    shell(
      version: string,
      {
        page = `<p>Shell ${version}</p>`,
        shares = { react: '19.0.0' },
        allowedOrigins = [] as string[],
        files = {} as Record<string, string>,
      } = {},
    ) {
      return write(
        { 'index.html': page, ...files },
        { kind: 'shell', name: 'shell', release: { version, shares, allowedOrigins } },
      );
    },
  };
}

/** The fields of a module that declares a tab and shows a text in it. */
export function withTab(id: string, text: string, region = 'MathRegion') {
  return {
    views: [{ region, id, title: id, order: 10 }],
    code: `context.regions.add('${region}', { id: '${id}', title: '${id}', order: 10, mount(element) { element.textContent = '${text}'; } });`,
  };
}
