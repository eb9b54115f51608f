import { addLog, fillLargeSite } from '../../e2e/release/fill-large-site.ts';
import { createDistWriter } from '../../e2e/release/write-dist.ts';
import { runMullion } from '../../e2e/support/run-mullion.ts';
import { startMockStore } from '../../e2e/support/start-mock-store.ts';
import { defineBenchmark } from '../define-benchmark.ts';
import { interleave } from '../measure/interleave.ts';
import { summariseBy } from '../measure/summarise.ts';
import { whole } from '../report/figures.ts';

const sizes = { small: { modules: 50, manifests: 200 }, large: { modules: 500, manifests: 2000 } };

export const benchmark = defineBenchmark({
  description: 'A publish and a rollback, in a site of 50 modules and in one of 500',
  flags: { runs: { description: 'commands of each kind', default: 5 } },
  async run({ flags, tempDir, report }) {
    const dist = createDistWriter(tempDir);
    const rollback = { args: ['rollback', 'old'], says: 'from 3 to 2' };
    const commands = {
      publish: {
        args: ['publish', dist.module('old', '4'), '--no-verify'],
        says: 'Published old 4',
        hasLog: true,
      },
      rollback: { ...rollback, hasLog: true },
      rollbackWithoutLog: { ...rollback, hasLog: false },
    };

    async function measure({ args, says, hasLog }: (typeof commands)['publish'], size: keyof typeof sizes) {
      const store = await startMockStore();
      try {
        fillLargeSite(store, dist, sizes[size]);
        if (hasLog) addLog(store);
        const start = performance.now();
        const { stdout, stderr } = await runMullion(
          [...args, '--site', 's3://bucket/site'],
          tempDir,
          store.env,
        );
        if (!stdout.includes(says)) throw new Error(`'mullion ${args[0]}' said: ${stdout}${stderr}`);
        return { time: performance.now() - start, requests: store.requests.length };
      } finally {
        store.stop();
      }
    }

    const rows = [];
    for (const [name, command] of Object.entries(commands)) {
      const samples = await interleave(['small', 'large'], flags.runs, (size) => measure(command, size));
      const [time, requests] = (['time', 'requests'] as const).map((key) => ({
        small: summariseBy(samples.small, key).median,
        large: summariseBy(samples.large, key).median,
      })) as [Record<'small' | 'large', number>, Record<'small' | 'large', number>];
      rows.push({ name, time, requests, growth: time.large / time.small });
    }

    const judged = rows.slice(0, 2);
    await report({
      targets: [
        {
          measure: 'Publish and rollback, 50 → 500 modules',
          target: 'at most 12 times as long',
          figure: judged.map(({ name, growth }) => `${name} ${growth.toFixed(1)} times`).join(', '),
          isMet: judged.every(({ growth }) => growth <= 12),
        },
        {
          measure: 'Their requests to the store',
          target: 'no more',
          figure: judged
            .map(({ name, requests }) => `${name} ${requests.small} → ${requests.large}`)
            .join(', '),
          isMet: judged.every(({ requests }) => requests.large <= requests.small),
        },
      ],
      table: [
        ['Command', 'Small', 'Large', 'Growth', 'Requests, small', 'Requests, large'],
        ...rows.map(({ name, time, requests, growth }) => [
          name,
          `${whole(time.small)} ms`,
          `${whole(time.large)} ms`,
          growth.toFixed(1),
          requests.small,
          requests.large,
        ]),
      ],
    });
    return Object.fromEntries(rows.map(({ name, ...figures }) => [name, figures]));
  },
});
