import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createProject } from '../../packages/cli/dist/create/create-project.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';

export interface Team {
  /** Installed beside what every project has. Each must be in the package.json of this folder, where `sass-1` is an older `sass`. */
  readonly packages?: readonly string[];
  /** Laid over a project from `mullion create`, by their path in it. `src/view.tsx` exports the module's `View`. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Laid over `mullion` in package.json. */
  readonly mullion?: object;
  readonly shell?: boolean;
}

const always =
  '@mullion/cli @mullion/host @mullion/infrastructure @mullion/testing react react-dom zustand'.split(' ');
export const forTests = [
  'jest',
  '@testing-library/dom',
  '@testing-library/react',
  '@testing-library/user-event',
];
export const forTypes = ['typescript', '@types/jest', '@types/react', '@types/react-dom'];

/** Writes a team's project, which is named after its folder, and has installed just what it lists. */
export function writeTeamProject(folder: string, { packages = [], files = {}, mullion, shell }: Team) {
  const name = createProject(folder, { region: 'MathRegion', shell }, () => ({
    files: new Map(),
    packages: {},
  }));
  const write = (path: string, content: string | Uint8Array) => writeWhole(join(folder, path), content);
  const description = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { mullion: object };
  // Tests of neighbours need a module to run before its tab is chosen.
  const declared = { ...description.mullion, load: undefined, ...mullion };
  write('package.json', JSON.stringify({ ...description, mullion: declared }));
  // Playwright is not installed here, so these would have type errors.
  for (const path of ['e2e', 'playwright.config.ts']) rmSync(join(folder, path), { recursive: true });

  if (files['src/view.tsx']) {
    write(
      'src/module.tsx',
      `import { defineModule } from '@mullion/infrastructure';
      import { View } from './view.tsx';
      export const teamModule = defineModule({
        activate: ({ regions }) => void regions.add('MathRegion', { id: '${name}', title: '${name}', order: 100, view: View }),
      });`,
    );
    rmSync(join(folder, 'src/module.test.tsx'));
  }
  for (const [path, content] of Object.entries(files)) write(path, content);

  for (const each of [...always, ...packages]) {
    const link = join(folder, 'node_modules', each.replace(/-\d+$/, ''));
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link))
      symlinkSync(realpathSync(join(root, 'e2e/stacks/node_modules', each)), link, 'junction');
  }
  return { name, folder, write };
}
