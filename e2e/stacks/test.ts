import { mkdtempSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { expect, runMullion } from '../support/index.ts';
import { test as base } from '../support/run-dev.ts';
import { writeTeamProject } from './write-team-project.ts';

export { expect };

export const test = base.extend({
  /** Writes a project, and gives the commands that its team would run. */
  async team({ tempDir }, provide) {
    await provide((name, team = {}) => {
      const project = writeTeamProject(join(mkdtempSync(join(tempDir, 'team-')), name), team);
      const run = (args, env) => runMullion(args, project.folder, env);
      return {
        ...project,
        run,
        /** Gives the folder of the release, and the warnings. */
        async build(version = '1.0.0', env) {
          const { ok, stderr } = await run(['build', '--release', version, '--out', `out/${version}`], env);
          expect(ok, stderr).toBe(true);
          return { dist: join(project.folder, 'out', version), warnings: stderr };
        },
        async refusal(args = ['build']) {
          const { ok, stderr } = await run(args);
          expect(ok).toBe(false);
          expect(stderr, 'a failure has no stack').not.toMatch(/^\s+at /m);
          return stderr;
        },
      };
    });
  },

  /** A site whose shell is as `mullion create --shell` writes it, with these changes. */
  async openPortal({ team, openSite }, provide) {
    await provide(async (changes) => {
      const { folder } = team('portal', { shell: true, ...changes });
      return openSite({ shell: await buildCached(folder), settings: { pollSeconds: 0.2 } });
    });
  },

  /** Builds a project into a new portal, and opens its tab. */
  async show({ page, openPortal }, provide) {
    await provide(async (project, env) => {
      const [site, built] = await Promise.all([openPortal(), project.build('1.0.0', env)]);
      await site.addModule(built.dist);
      await page.goto(site.url);
      await page.getByRole('tab', { name: basename(project.folder) }).click();
      return { site, ...built };
    });
  },
});
