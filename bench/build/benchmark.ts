import { execFile } from 'node:child_process';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../scripts/workspace/root.js';
import { defineBenchmark } from '../define-benchmark.ts';
import { copyMath } from '../measure/copy-math.ts';
import { interleave } from '../measure/interleave.ts';
import { programs } from '../measure/programs.ts';
import { compareWithFederation } from '../report/compare-with-federation.ts';

const tsconfig = {
  extends: join(root, 'tsconfig.base.json'),
  compilerOptions: { types: ['@mullion/infrastructure/assets'] },
  include: ['src'],
  exclude: ['**/*.test.*'],
};

export const benchmark = defineBenchmark({
  description: 'A production build of math with its types, from the start of the process to its end',
  flags: { runs: { description: 'builds of each', default: 5 } },
  async run({ flags, tempDir, report }) {
    const { folder: cwd } = copyMath(join(tempDir, 'math'));
    // Both sides take TypeScript from the project.
    symlinkSync(join(root, 'node_modules'), join(tempDir, 'node_modules'), 'junction');
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(tsconfig));
    const out = join(tempDir, 'out');
    const args = { mullion: ['build', '--out', out], federation: ['build', out, '--dts'] };
    const types = { mullion: 'mullion-contracts.json', federation: '@mf-types.zip' };

    const samples = await interleave(['mullion', 'federation'], flags.runs, async (name) => {
      const start = performance.now();
      await promisify(execFile)(process.execPath, [programs[name], ...args[name]], { cwd });
      const elapsed = performance.now() - start;
      // These throw if nothing was built, or no types were.
      rmSync(join(out, 'remote-entry.js'));
      rmSync(join(out, types[name]));
      rmSync(out, { recursive: true });
      return elapsed;
    });
    const { times, figures } = compareWithFederation('Build of one module', samples);
    await report(figures);
    return times;
  },
});
