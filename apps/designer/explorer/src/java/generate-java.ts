import type { ControlType, ProjectFile } from '@mullion/designer';
import type { Content } from '../files/file-entry.ts';
import { parseScreen } from '../xml/parse-screen.ts';
import { toPackageName, toViewNames } from './java-names.ts';
import { writeController } from './write-controller.ts';
import { writeView } from './write-view.ts';

export interface JavaSource {
  readonly name: string;
  readonly path: string;
  readonly content: string;
}

type StoredFile = Pick<ProjectFile, 'kind' | 'name' | 'path'> & { readonly content?: Content };

export function generateJava(
  projectName: string,
  files: readonly StoredFile[],
  types: readonly ControlType[],
) {
  const packageName = toPackageName(projectName);
  const screens = files.filter(({ kind }) => kind === 'screen');
  const images = files.filter(({ kind }) => kind === 'image');
  const imagePaths = new Set(images.map(({ path }) => path));
  const viewNames = toViewNames(screens.map(({ name }) => name));
  const warnings = new Set<string>();

  const toSource = (folder: string, className: string, content: string): JavaSource => ({
    name: `${className}.java`,
    path: `src/${packageName.replaceAll('.', '/')}/${folder}/${className}.java`,
    content,
  });

  const sources = screens.flatMap(({ name, path, content }, index) => {
    const viewName = viewNames[index] as string;
    const screen = parseScreen(content as string, path);
    const warn = (problem: string) => void warnings.add(`${name}: ${problem}`);
    return [
      toSource('views', viewName, writeView({ packageName, viewName, screen, types, imagePaths, warn })),
      toSource('controllers', `${viewName}Controller`, writeController(packageName, viewName)),
    ];
  });

  return {
    sources,
    resources: images.map(({ path, content }) => ({ path: `res/${path}`, content })),
    warnings: [...warnings],
  };
}
