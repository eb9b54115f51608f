import { lookup } from 'mrmime';
import { existsSync, readFileSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { inlineLimit } from '../build/inline-limit.ts';
import { CliError } from '../cli-error.ts';
import type { ShellProject } from '../project/read-project.ts';
import type { Toolchain } from '../project/read-toolchain.ts';
import type { Files } from '../release/release-record.ts';
import { shortHash } from '../release/short-hash.ts';
import { compileStyles } from '../styles/compile-styles.ts';
import { createStyleLocator, isLocalUrl } from '../styles/locate-style.ts';

export interface Output {
  readonly files: Files;
  readonly publicPath: string;
}

const linksAndImages = /(<!--[^]*?-->|<script\b[^]*?<\/script>|<(?:link|img)\b(?:"[^"]*"|'[^']*'|[^>"'])*>)/i;

function attributeOf(tag: string, name: string): { text: string; value: string } | undefined {
  const match = new RegExp(`\\s(?:${name})\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, 'i').exec(tag);
  return match ? { text: match[0], value: match[1] ?? match[2] ?? match[3] ?? '' } : undefined;
}

/** Puts the template's own stylesheets into the page, and its icons and images into the release. */
export async function inlineTemplateFiles(
  template: string,
  project: ShellProject,
  toolchain: Toolchain,
  output: Output,
): Promise<string> {
  const parts = template.split(linksAndImages).map(async (part) => {
    const target = /^<(link|img)\b/i.test(part) ? attributeOf(part, 'href|src') : undefined;
    const relation = attributeOf(part, 'rel')?.value ?? 'image';
    if (!target || !isLocalUrl(target.value) || !/stylesheet|icon|image/i.test(relation)) return part;

    const file = resolve(project.folder, 'src', target.value);
    if (!existsSync(file)) {
      throw new CliError(
        'BUILD_FAILED',
        `src/index.html refers to '${target.value}', and there is no ${file}.`,
      );
    }
    if (!/stylesheet/i.test(relation)) {
      toolchain.onRead?.([file]);
      return part.replace(target.text, () => `${target.text.split('=')[0]}="${emit(file, output)}"`);
    }
    const { css, assets, sources } = await compileLinked(file, project, toolchain);
    toolchain.onRead?.([...sources, ...assets.map((asset) => asset.file)]);
    const text = assets.reduce(
      (text, asset) => text.replaceAll(asset.placeholder, () => emit(asset.file, output) + asset.fragment),
      css,
    );
    return `<style${attributeOf(part, 'media')?.text ?? ''}>${text.replace(/<\/(?=style)/gi, '<\\/')}</style>`;
  });
  return (await Promise.all(parts)).join('');
}

async function compileLinked(file: string, project: ShellProject, { mode, postcss }: Toolchain) {
  if (/\.(s[ac]ss|less|styl)$/.test(file))
    throw new CliError('BUILD_FAILED', `src/index.html can link only CSS. Import ${file} from a script.`);
  const locate = createStyleLocator();
  let code = readFileSync(file, 'utf8');
  if (postcss) {
    const processor = (await import('postcss')).default(postcss.listPlugins(locate));
    ({ css: code } = await processor
      .process(code, { ...postcss.options, from: file })
      .then(undefined, (error: Error) => {
        throw new CliError('BUILD_FAILED', error.message);
      }));
  }
  return compileStyles({ project, mode, file, code, locate });
}

function emit(file: string, { files, publicPath }: Output): string {
  const bytes = readFileSync(file);
  const type = lookup(file);
  if (type && bytes.length <= inlineLimit) return `data:${type};base64,${bytes.toString('base64')}`;
  const path = `assets/${shortHash(bytes, 12)}${extname(file)}`;
  files.set(path, bytes);
  return publicPath + path;
}
