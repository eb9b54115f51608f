import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { defineBenchmark } from '../define-benchmark.ts';
import { copyMath } from '../measure/copy-math.ts';
import { interleave } from '../measure/interleave.ts';
import { programs } from '../measure/programs.ts';
import { compareWithFederation } from '../report/compare-with-federation.ts';

export const benchmark = defineBenchmark({
  description: 'A production build of math, from the start of the process to its end',
  flags: { runs: { description: 'builds of each', default: 5 } },
  async run({ flags, tempDir, report }) {
    const { folder: cwd } = copyMath(join(tempDir, 'math'));
    const out = join(tempDir, 'out');
    const args = { mullion: ['build', '--out', out], federation: ['build', out] };

    const samples = await interleave(['mullion', 'federation'], flags.runs, async (name) => {
      const start = performance.now();
      await promisify(execFile)(process.execPath, [programs[name], ...args[name]], { cwd });
      const elapsed = performance.now() - start;
      // This throws if nothing was built.
      rmSync(join(out, 'remote-entry.js'));
      rmSync(out, { recursive: true });
      return elapsed;
    });
    const { times, figures } = compareWithFederation('Build of one module', samples);
    await report(figures);
    return times;
  },
});
