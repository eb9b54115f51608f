import { join } from 'node:path';
import { forTypes, writeTeamProject } from '../../e2e/stacks/write-team-project.ts';
import { buildCliAssets } from '../../scripts/sites/build-cli-assets.js';
import { defineBenchmark } from '../define-benchmark.ts';
import { copyMath } from '../measure/copy-math.ts';
import { interleave } from '../measure/interleave.ts';
import { programs } from '../measure/programs.ts';
import { summarise } from '../measure/summarise.ts';
import { timeSave } from '../measure/time-save.ts';
import { withDevServer } from '../measure/with-dev-server.ts';
import { withPage } from '../measure/with-page.ts';
import { withSites } from '../measure/with-sites.ts';
import { timeCells } from '../report/figures.ts';

const limit = 3;

/** Each edit brings a class that Tailwind has not seen. */
const view = (edit: number) => `import { Autocomplete, Button, Card, Dialog, TextField } from '@mui/material';
import { useState } from 'react';
import './theme.css';

export function View() {
  const [isOpen, setOpen] = useState(false);
  return (
    <Card data-edit="${edit}" className="grid gap-4 p-[${edit}px]">
      <Autocomplete options={['North', 'South']} renderInput={(props) => <TextField {...props} label="Pier" />} />
      <Button variant="contained" onClick={() => setOpen(true)}>Book</Button>
      <Dialog open={isOpen} onClose={() => setOpen(false)}>Booked</Dialog>
    </Card>
  );
}
`;

export const benchmark = defineBenchmark({
  description: 'A save in a module with MUI, Tailwind and type checks, against one in math',
  flags: { runs: { description: 'saves of each', default: 11 } },
  run: ({ flags, browser, tempDir, report }) =>
    withSites(tempDir, async (sites) => {
      await buildCliAssets();
      const dev = [programs.mullion, 'dev', '--site', (await sites.mullion()).dir, '--port', '0'];
      const math = copyMath(join(tempDir, 'math'));
      const stack = writeTeamProject(join(tempDir, 'booking'), {
        packages: [
          '@mui/material',
          '@emotion/react',
          '@emotion/styled',
          'tailwindcss',
          '@tailwindcss/postcss',
          ...forTypes,
        ],
        files: { 'src/view.tsx': view(0), 'src/theme.css': "@import 'tailwindcss';" },
      });
      let edits = 0;
      const edit = {
        math: math.edit,
        muiTailwind: () => {
          stack.write('src/view.tsx', view(++edits));
          return `[data-edit="${edits}"]`;
        },
      };

      const samples = await withDevServer(dev, math.folder, (mathUrl) =>
        withDevServer(dev, stack.folder, (stackUrl) =>
          withPage(browser, (mathPage) =>
            withPage(browser, async (stackPage) => {
              await Promise.all([mathPage.goto(mathUrl), stackPage.goto(stackUrl)]);
              await stackPage.getByRole('tab', { name: stack.name }).click();
              const pages = { math: mathPage, muiTailwind: stackPage };
              return interleave(['math', 'muiTailwind'], flags.runs, (name) =>
                timeSave(pages[name], edit[name]),
              );
            }),
          ),
        ),
      );
      const times = { math: summarise(samples.math), muiTailwind: summarise(samples.muiTailwind) };
      const ratio = times.muiTailwind.median / times.math.median;
      await report({
        targets: [
          {
            measure: 'A save with MUI and Tailwind',
            target: `at most ${limit} times \`math\``,
            figure: `${ratio.toFixed(1)} times`,
            isMet: ratio <= limit,
          },
        ],
        table: [
          ['Module', 'Median', 'Range'],
          ...Object.entries(times).map(([name, time]) => [name, ...timeCells(time)]),
        ],
      });
      return times;
    }),
});
